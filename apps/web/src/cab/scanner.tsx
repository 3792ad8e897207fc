import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from 'react';
import type { Wording } from '#rulebook/wording';
import { t } from '../state/language.js';
import { Dialog } from '../ui/dialog.js';
import { Notice } from '../ui/notice.js';
import texts from './texts.json' with { type: 'json' };

type ReadCode = (video: HTMLVideoElement) => Promise<string | undefined>;

declare const BarcodeDetector:
  | undefined
  | {
      new (options: { formats: string[] }): {
        detect(video: HTMLVideoElement): Promise<{ rawValue: string }[]>;
      };
      getSupportedFormats(): Promise<string[]>;
    };

/** The browser's own reader, or else a library that is downloaded for the purpose. */
async function codeReader(): Promise<ReadCode> {
  if (
    typeof BarcodeDetector !== 'undefined' &&
    (await BarcodeDetector.getSupportedFormats()).includes('qr_code')
  ) {
    const detector = new BarcodeDetector({ formats: ['qr_code'] });
    return async (video) => (await detector.detect(video))[0]?.rawValue;
  }
  const { default: jsQR } = await import('jsqr');
  const context = document.createElement('canvas').getContext('2d', { willReadFrequently: true })!;
  return async (video) => {
    const { videoWidth: width, videoHeight: height } = video;
    Object.assign(context.canvas, { width, height });
    context.drawImage(video, 0, 0);
    return jsQR(context.getImageData(0, 0, width, height).data, width, height)?.data;
  };
}

/** Takes only the vehicle's number from the code, and never follows its address. */
export function Scanner({
  onFound,
  onClose,
}: {
  onFound: (number: string) => void;
  onClose: () => void;
}): ReactNode {
  const video = useRef<HTMLVideoElement>(null);
  const [trouble, setTrouble] = useState<Wording>();
  const found = useEffectEvent((number: string) => {
    onFound(number);
    onClose();
  });

  useEffect(() => {
    let open = true;
    async function scan(element: HTMLVideoElement): Promise<void> {
      const camera = await navigator.mediaDevices.getUserMedia({ video: { facingMode: 'environment' } });
      try {
        element.srcObject = camera;
        const [read] = await Promise.all([codeReader(), element.play()]);
        while (open) {
          const code = element.videoWidth > 0 ? await read(element) : undefined;
          const number = /\/cab\/takeover\?vehicle=(\d{12})\b/.exec(code ?? '')?.[1];
          if (number && open) return found(number);
          if (code) setTrouble(texts.scannerTroubles.code);
          await new Promise((resolve) => setTimeout(resolve, 150));
        }
      } finally {
        for (const track of camera.getTracks()) track.stop();
      }
    }
    scan(video.current!).catch(() => setTrouble(texts.scannerTroubles.camera));
    return () => void (open = false);
  }, []);

  return (
    <Dialog title={t(texts.pointCameraAtQr)} onClose={onClose}>
      <video
        ref={video}
        className="camera"
        muted
        playsInline
        hidden={trouble === texts.scannerTroubles.camera}
      />
      {trouble && (
        <Notice tone="warning" live>
          {t(trouble)}
        </Notice>
      )}
    </Dialog>
  );
}
