import { useMemo } from 'react';
import { useAccount } from '../../api/session.js';
import { useStore } from '../../state/store.js';
import { device, fleet, wholeCopy } from '../device/device.js';
import { trainInOldSnapshot } from '../device/earlier-release.js';
import type { KeptCopy } from '../device/records.js';
import { copyOf, layersOf } from '../device/train-copies.js';
import { type Phone, phoneOf } from './on-the-phone.js';

/** What the device knows of trains, and the readings that it comes from, oldest first. */
export function usePhone(): Phone & { layers: KeptCopy[] } {
  const { id } = useAccount();
  const [{ queue, statuses, snapshots }, register, whole] = [
    useStore(device)!,
    useStore(fleet),
    useStore(wholeCopy),
  ];
  return useMemo(() => {
    const snapshot = snapshots.find(({ accountId }) => accountId === id);
    const layers = layersOf(whole, snapshots);
    const { acts, entries } = trainInOldSnapshot(whole ? undefined : snapshot);
    const copy = copyOf([{ states: {}, vehicles: [], entries }, ...layers]);
    const phone = phoneOf(id, copy, [...statuses, ...register], queue, snapshot);
    return { ...phone, layers, unsent: { ...phone.unsent, acts: [...acts, ...phone.unsent.acts] } };
  }, [id, queue, statuses, snapshots, register, whole]);
}
