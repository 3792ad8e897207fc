import { useEffect, useState } from 'react';

const doubleTapMs = 500;

/** False at first: the second half of a double tap must not press what has just appeared under the finger. */
export function useSettled(): boolean {
  const [settled, setSettled] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(true), doubleTapMs);
    return () => clearTimeout(timer);
  }, []);
  return settled;
}
