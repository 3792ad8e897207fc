import { useEffect, useState } from 'react';
import type { VehicleFacts } from '#rulebook/assess';
import type { Schema } from '../api/client.js';

/** What the rules need of the register; null if it does not hold the vehicle. */
export function vehicleFactsOf(status: Schema['VehicleStatus'] | undefined): VehicleFacts | null {
  return status?.maxSpeedKmh
    ? { maxSpeedKmh: status.maxSpeedKmh, equipment: status.equipment ?? undefined }
    : null;
}

/** The number to look up: null while it is empty or being typed. */
export function useSettledNumber(typed: string): string | null {
  const [settled, setSettled] = useState(typed);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(typed), 300);
    return () => clearTimeout(timer);
  }, [typed]);
  return settled === typed && /\d/.test(typed) ? typed.trim() : null;
}
