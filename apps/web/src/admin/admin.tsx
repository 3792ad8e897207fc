import type { ReactNode } from 'react';
import { NotFound } from '../ui/states.js';

export default function Admin(): ReactNode {
  return <NotFound />;
}
