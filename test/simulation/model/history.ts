import { asItHappened, hour, type Step, type Story } from '../story.js';
import { Life } from './life.js';
import { Registered } from './register.js';
import { terms } from './terms.js';

/** The entries' lives and the register, after these steps in the order of their arrival. */
export class History {
  readonly lives = new Map<number, Life>();
  private readonly register = new Map<string, Registered>();
  private readonly withdrawn = new Set<number>();

  constructor(private readonly known: Story) {
    for (const step of known) this.apply(step);
    const shorts = [...this.lives.values()].filter((one) => one.kind === 'short-circuit' && !one.withdrawn);
    for (const life of shorts) {
      const { at } = life.entry;
      life.isSecond = shorts.some(
        (first) =>
          first.vehicle === life.vehicle && first.entry.at < at && (first.releasedAt ?? Infinity) > at,
      );
    }
  }

  registered(vehicle: string): Registered {
    return this.register.get(vehicle) ?? this.register.set(vehicle, new Registered()).get(vehicle)!;
  }

  livesOf(vehicle: string | undefined): Life[] {
    return [...this.lives.values()].filter((life) => vehicle !== undefined && life.vehicle === vehicle);
  }

  vehicleOf(step: Step): string | undefined {
    if (!('of' in step)) return 'vehicle' in step ? step.vehicle : undefined;
    const about = this.known.find(({ id }) => id === step.of);
    return this.lives.get(step.of)?.vehicle ?? (about && this.vehicleOf(about));
  }

  /** As it happened, by all that is known. What is withdrawn never did. */
  standing(): Story {
    const steps = this.known.flatMap((step): Step | Step[] => {
      const life = this.lives.get('of' in step ? step.of : step.id);
      if (life ? life.withdrawn : this.withdrawn.has(step.id)) return [];
      if (step.type === 'entry') return life!.entry;
      return step.type === 'tick' && !life!.detachments.includes(step) ? [] : step;
    });
    return asItHappened(steps);
  }

  private apply(step: Step): void {
    if (step.type === 'entry') this.lives.set(step.id, new Life(step));
    const life = this.lives.get('of' in step ? step.of : step.id);
    const overtaken = life ? overtakes(step, life) : step.type === 'retirement';
    life?.apply(step);
    if (step.type === 'withdrawal' && !life) this.withdrawn.add(step.of);

    const vehicle = life ? life.vehicle : this.vehicleOf(step);
    if (vehicle === undefined) return;
    const registered = this.registered(vehicle);
    if (step.type === 'entry' || step.type === 'reassessment') life!.topSpeed = registered.topSpeed;
    this.changeRegister(registered, vehicle, step);

    if (!overtaken && !leavesPermitsInDoubt.includes(step.type)) return;
    for (const other of this.livesOf(vehicle)) {
      other.permit = overtaken ? undefined : other.permit && { ...other.permit, inDoubt: true };
    }
  }

  private changeRegister(registered: Registered, vehicle: string, step: Step): void {
    switch (step.type) {
      case 'top-speed':
        registered.topSpeed = step.speed;
        for (const life of this.livesOf(vehicle)) life.topSpeed = Math.min(life.topSpeed, step.speed);
        return;
      case 'inspection':
        return void registered.inspections.push({
          step: step.id,
          at: step.at,
          until: step.at + step.hours * hour,
        });
      case 'withdrawal':
        registered.inspections = registered.inspections.filter((one) => one.step !== step.of);
        return;
      case 'retirement':
      case 'reinstatement':
        registered.retired = step.type === 'retirement';
        return;
      case 'renumbering':
        registered.retired = false;
        for (const inspection of registered.inspections) inspection.underOldNumber = true;
    }
  }
}

/** A permit answers to what the depot knew, so these end every permit of the vehicle, for good. */
function overtakes(step: Step, life: Life): boolean {
  switch (step.type) {
    case 'entry':
      return life.limits().length > 0 || step.kind === 'short-circuit';
    case 'findings':
      return !step.fitToRun;
    case 'correction':
      return (step.kind ?? life.kind) !== life.kind && terms[step.kind!].vehicle !== undefined;
    case 'duty-reopening':
      return step.duty === 'repair';
    case 'reopening':
      return life.isMended;
    default:
      return step.type === 'tightening';
  }
}

/** These may or may not count as a tightening or a reopening. */
const leavesPermitsInDoubt = ['top-speed', 'reassessment', 'duty-reopening'];
