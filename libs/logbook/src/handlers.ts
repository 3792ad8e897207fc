import { AddFindingHandler } from './occurrence/add-finding.js';
import { RecordAlarmFindingsHandler } from './occurrence/alarm-findings.js';
import { AttachFileHandler } from './occurrence/attach.js';
import { CompleteObligationHandler } from './occurrence/complete.js';
import { CorrectOccurrenceHandler } from './occurrence/correct.js';
import { DeferDefectHandler } from './occurrence/defer.js';
import { FileWrittenReportHandler } from './occurrence/file-report.js';
import { ImportEntryHandler } from './occurrence/import-entry.js';
import { PermitMoveHandler } from './occurrence/permit-move.js';
import { ReassessOccurrenceHandler } from './occurrence/reassess.js';
import { PreviewAssessmentHandler, RecordOccurrenceHandler } from './occurrence/record.js';
import { ReleaseVehicleHandler } from './occurrence/release.js';
import { ReopenObligationHandler } from './occurrence/reopen-obligation.js';
import { ReopenOccurrenceHandler } from './occurrence/reopen.js';
import { RepairDefectHandler } from './occurrence/repair.js';
import { RestoreEquipmentHandler } from './occurrence/restore.js';
import { RevokeMovePermitHandler } from './occurrence/revoke-permit.js';
import { TightenLimitsHandler } from './occurrence/tighten.js';
import { WaiveObligationHandler } from './occurrence/waive.js';
import { WithdrawLimitsHandler } from './occurrence/withdraw-limits.js';
import { WithdrawOccurrenceHandler } from './occurrence/withdraw.js';
import { HandBackHandler } from './shift/hand-back.js';
import { SignOffHandler } from './shift/sign-off.js';
import { StartShiftHandler } from './shift/start-shift.js';
import { TakeOverHandler } from './shift/take-over.js';
import { WithdrawActHandler } from './shift/withdraw-act.js';
import { EndRunHandler, WithdrawRunEndHandler } from './train/run-end.js';
import {
  ReinstateVehicleHandler,
  RetireVehicleHandler,
  UpdateVehicleHandler,
} from './vehicle/change-register.js';
import {
  ListInspectionsHandler,
  RecordInspectionHandler,
  WithdrawInspectionHandler,
} from './vehicle/inspections.js';
import { ImportVehicleHandler, RegisterVehicleHandler } from './vehicle/register.js';

export const logbookHandlers = [
  AddFindingHandler,
  AttachFileHandler,
  CompleteObligationHandler,
  CorrectOccurrenceHandler,
  DeferDefectHandler,
  FileWrittenReportHandler,
  ImportEntryHandler,
  PermitMoveHandler,
  PreviewAssessmentHandler,
  ReassessOccurrenceHandler,
  RecordOccurrenceHandler,
  ReleaseVehicleHandler,
  ReopenObligationHandler,
  ReopenOccurrenceHandler,
  RepairDefectHandler,
  RestoreEquipmentHandler,
  RevokeMovePermitHandler,
  TightenLimitsHandler,
  WaiveObligationHandler,
  WithdrawLimitsHandler,
  WithdrawOccurrenceHandler,
  SignOffHandler,
  StartShiftHandler,
  TakeOverHandler,
  HandBackHandler,
  WithdrawActHandler,
  EndRunHandler,
  WithdrawRunEndHandler,
  RecordAlarmFindingsHandler,
  ImportVehicleHandler,
  RegisterVehicleHandler,
  RecordInspectionHandler,
  ReinstateVehicleHandler,
  RetireVehicleHandler,
  UpdateVehicleHandler,
  WithdrawInspectionHandler,
  ListInspectionsHandler,
];
