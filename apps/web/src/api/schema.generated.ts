// Generated from /openapi.json by `npm run api:types`.
export interface paths {
    "/api-keys": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the keys, oldest first */
        get: operations["ApiKeys_list"];
        put?: never;
        /** Issue a key for a hot-box detector */
        post: operations["ApiKeys_issue"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api-keys/{id}/revocation": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Revoke a key */
        post: operations["ApiKeys_revoke"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/assessments": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Assess an occurrence without recording it */
        post: operations["Occurrences_assess"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/changes/live": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Hear what to read again: each message is `{vehicles, occurrences}`, their numbers and ids */
        get: operations["Live_changes"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/events": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read the events in the order of the log
         * @description `from` and `to` go by `occurredAt`.
         */
        get: operations["Events_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/events/live": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Follow the events as they are recorded: each message is an `Event` */
        get: operations["Live_events"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/evidence/checkpoint": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** A signed checkpoint (C2SP tlog-checkpoint) over all that is recorded */
        get: operations["Checkpoints_checkpoint"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/evidence/consistency": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** An RFC 6962 proof that the log only grew between two checkpoints */
        get: operations["Checkpoints_consistency"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/evidence/dossier": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The chosen events with their proofs, reports and attachments, as a signed ZIP */
        get: operations["Dossier_dossier"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/evidence/key": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The public key that checks checkpoints and dossiers */
        get: operations["Checkpoints_key"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/exports/obligations.{format}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Obligations as a spreadsheet */
        get: operations["Exports_obligations"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/exports/occurrences.{format}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Occurrences as a spreadsheet */
        get: operations["Exports_occurrences"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/exports/vehicles.{format}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The fleet as a spreadsheet, which can be imported again */
        get: operations["Exports_vehicles"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/imports/log": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Import an old defect log
         * @description The body is a CSV or XLSX file. It is checked whole: if any row is wrong, nothing is written, and the 422 holds the members of the report. A dry run answers 200.
         */
        post: operations["Imports_log"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/imports/templates/{what}.{format}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** An empty file with the headings that an import knows */
        get: operations["Imports_template"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/imports/vehicles": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Import a fleet list
         * @description The body is a CSV or XLSX file. It is checked whole: if any row is wrong, nothing is written, and the 422 holds the members of the report. A dry run answers 200.
         */
        post: operations["Imports_vehicles"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/notifications/deliveries": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The deliveries of the last 30 days, newest first */
        get: operations["Notifications_deliveries"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/notifications/targets": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The targets in the settings, and how each is doing */
        get: operations["Notifications_targets"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/notifications/targets/{name}/enabling": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Send again to a target that a 410 disabled, beginning with what has waited */
        post: operations["Notifications_enable"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/notifications/targets/{name}/retry": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Try what waits for a target now, without its back-off */
        post: operations["Notifications_retry"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/obligations": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List obligations, those of the newest occurrence first */
        get: operations["Obligations_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/occurrences": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List and search occurrences, newest first */
        get: operations["Occurrences_list"];
        put?: never;
        /**
         * Record an occurrence
         * @description Choose its `id`, so that sending it again cannot record it twice.
         */
        post: operations["Occurrences_record"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/occurrences/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read an occurrence */
        get: operations["Occurrences_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/occurrences/{id}/alarm-findings": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Record the first or further findings on a hot-box alarm */
        post: operations["FollowUp_recordAlarmFindings"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/occurrences/{id}/alarm-sheet.pdf": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The data sheet of a hot-box alarm */
        get: operations["Papers_alarmSheet"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/occurrences/{id}/attachments": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Attach a file of up to 25 MiB, sent as the body */
        post: operations["Attachments_attach"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/occurrences/{id}/attachments/{sha256}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** An attachment, byte for byte */
        get: operations["Attachments_download"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/occurrences/{id}/corrections": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Correct an occurrence
         * @description The original stays readable, and only what these fields decide changes. A change that loosens needs the role that may lift the limits.
         */
        post: operations["FollowUp_correct"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/occurrences/{id}/deferral": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Defer the repair; the limits stay */
        post: operations["DepotWork_defer"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/occurrences/{id}/findings": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Add a finding */
        post: operations["FollowUp_addFinding"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/occurrences/{id}/limits": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Tighten the limits */
        post: operations["DepotWork_tighten"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/occurrences/{id}/limits/withdrawal": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Take back limits that the depot set */
        post: operations["Undoing_withdrawLimits"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/occurrences/{id}/move-permit": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Permit one move; the limits stay */
        post: operations["DepotWork_permitMove"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/occurrences/{id}/move-permit/revocation": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Revoke the move permit */
        post: operations["DepotWork_revokePermit"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/occurrences/{id}/obligations/{code}/completion": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Complete an obligation
         * @description By its owner. `written-report`, `repair` and `restore-equipment` have routes of their own.
         */
        post: operations["Obligations_complete"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/occurrences/{id}/obligations/{code}/reopening": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Undo a completion or a waiver
         * @description By whoever may complete the obligation, and by the depot for a waiver. What it held, it holds again.
         */
        post: operations["Obligations_reopen"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/occurrences/{id}/obligations/{code}/waiver": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Waive a driver’s obligation */
        post: operations["Obligations_waive"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/occurrences/{id}/reassessment": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Assess an occurrence under today’s rules, settings and register
         * @description By the role that may loosen it.
         */
        post: operations["Undoing_reassess"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/occurrences/{id}/release": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Release the vehicle from this occurrence
         * @description 409 with `obligations` while one that is due before the release is open.
         */
        post: operations["DepotWork_release"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/occurrences/{id}/reopening": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Undo a deferral, repair, restoration or release
         * @description The limits bind again, and the repair is owed anew.
         */
        post: operations["Undoing_reopen"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/occurrences/{id}/repair": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Record the repair; the limits last until the release */
        post: operations["DepotWork_repair"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/occurrences/{id}/restoration": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Switch isolated equipment back on */
        post: operations["FollowUp_restore"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/occurrences/{id}/withdrawal": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Withdraw an occurrence that was recorded in error
         * @description Where two roles must agree, the first gets `withdrawalAgreed` and a warning, and the entry stays.
         */
        post: operations["FollowUp_withdraw"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/occurrences/{id}/written-report": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * File the written report
         * @description By whoever recorded the occurrence, once.
         */
        post: operations["FollowUp_fileReport"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/occurrences/{id}/written-report.pdf": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The written report, marked as a draft until it is filed */
        get: operations["Papers_writtenReport"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/rulebook": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The kinds, types, facts and clauses that forms are built from
         * @description `settings` keeps both languages, so that a client can assess with it while offline.
         */
        get: operations["Rulebook_read"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/sessions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Sign in with a password */
        post: operations["Sessions_signIn"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/sessions/current": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Who is signed in, and until when */
        get: operations["Sessions_current"];
        put?: never;
        post?: never;
        /** Sign out */
        delete: operations["Sessions_signOut"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/sessions/oidc": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Finish a company sign-in */
        post: operations["CompanySignIn_redeem"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/sessions/oidc/callback": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Where the identity provider sends the browser back */
        get: operations["CompanySignIn_callback"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/sessions/oidc/start": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Send the browser to the identity provider */
        get: operations["CompanySignIn_start"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/sessions/options": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Whether company sign-in is on */
        get: operations["CompanySignIn_options"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/shifts": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List shifts, newest first; a driver sees their own */
        get: operations["Shifts_list"];
        put?: never;
        /**
         * Start a shift
         * @description It always works, and ends the driver’s earlier shift as abandoned. Shifts follow each other by `occurredAt`.
         */
        post: operations["Shifts_start"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/shifts/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read a shift, with its takeovers and entries */
        get: operations["Shifts_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/shifts/{id}/acts/{revision}/withdrawal": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Withdraw a takeover or a hand-back
         * @description By that driver or a dispatcher. `revision` is its `act`.
         */
        post: operations["Shifts_withdrawAct"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/shifts/{id}/clearance": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * May the driver’s train move, how fast and how far
         * @description `unknown` while the driver holds no vehicle.
         */
        get: operations["Shifts_clearance"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/shifts/{id}/handbacks": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Hand a vehicle back
         * @description Sign-off counts as `relieved`.
         */
        post: operations["Shifts_handBack"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/shifts/{id}/report.pdf": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The end-of-shift report, marked as a draft while the shift is open */
        get: operations["Papers_shiftReport"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/shifts/{id}/sign-off": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Sign off
         * @description 409 with `obligations` while a written report is owed, unless a reason is given.
         */
        post: operations["Shifts_signOff"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/shifts/{id}/takeovers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Take over a vehicle
         * @description The answer, with the train’s `clearance`, is kept as what the driver was shown.
         */
        post: operations["Shifts_takeOver"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/statistics": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Count occurrences, the time to release and the hours unfit
         * @description Months go by Budapest time and come in their order; anything else comes most frequent first.
         */
        get: operations["Statistics_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/train-copy": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** What the cab needs to work out a clearance with no signal */
        get: operations["Trains_copy"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/trains": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the trains with a driver, an alarm or an act in the last day, worst first */
        get: operations["Trains_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/trains/{train}/acts": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The train’s latest takeovers, hand-backs and run-ends, newest first */
        get: operations["Trains_acts"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/trains/{train}/clearance": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** May the train move, how fast and how far */
        get: operations["Trains_clearance"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/trains/{train}/run-end": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * End the train’s run
         * @description The run’s limits end. A hot-box alarm, and what binds its vehicles, do not.
         */
        post: operations["Trains_endRun"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/trains/{train}/run-ends/{id}/withdrawal": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Withdraw a run-end: what bound the run binds it again */
        post: operations["Trains_withdrawRunEnd"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/trains/{train}/timeline": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * A train’s takeovers, and every occurrence that ever named it
         * @description In the order of the log. `from` and `to` go by `occurredAt`.
         */
        get: operations["Timeline_ofTrain"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/users": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the accounts by username */
        get: operations["Users_list"];
        put?: never;
        /** Add an account */
        post: operations["Users_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/users/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read an account */
        get: operations["Users_read"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /** Rename, disable or enable an account, or set its roles or password */
        patch: operations["Users_change"];
        trace?: never;
    };
    "/users/{id}/changes": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Every change to an account, oldest first */
        get: operations["Users_changes"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/users/me/password": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Change your own password and end your other sessions */
        post: operations["Users_changePassword"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/vehicles": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the fleet, worst first */
        get: operations["Vehicles_list"];
        put?: never;
        /** Register a vehicle, or with `formerNumber` renumber one */
        post: operations["Register_register"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/vehicles/{number}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * What a vehicle may do, and why
         * @description A valid full number that nobody registered reads `unknown` at best.
         */
        get: operations["Vehicles_status"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /** Change a vehicle’s particulars */
        patch: operations["Register_update"];
        trace?: never;
    };
    "/vehicles/{number}/inspections": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** A vehicle’s last 100 inspections, newest first */
        get: operations["Vehicles_inspections"];
        put?: never;
        /** Record an inspection */
        post: operations["Register_inspect"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/vehicles/{number}/inspections/{revision}/withdrawal": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Withdraw an inspection
         * @description The last one that stands then decides.
         */
        post: operations["Register_withdrawInspection"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/vehicles/{number}/log": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** A vehicle’s operating log, newest first */
        get: operations["Vehicles_log"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/vehicles/{number}/log.pdf": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The operating log for a period */
        get: operations["Papers_operatingLog"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/vehicles/{number}/reinstatement": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Take a retired vehicle back */
        post: operations["Register_reinstate"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/vehicles/{number}/retirement": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Retire a vehicle; it then reads unfit */
        post: operations["Register_retire"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/vehicles/{number}/status.pdf": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The one-page status sheet for the cab */
        get: operations["Papers_statusSheet"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/vehicles/{number}/timeline": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * A vehicle’s history, an event a line
         * @description In the order of the log. `from` and `to` go by `occurredAt`.
         */
        get: operations["Timeline_ofVehicle"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
}
export type webhooks = Record<string, never>;
export interface components {
    schemas: {
        Account: {
            /** Format: date-time */
            createdAt: string;
            disabled: boolean;
            /** Format: uuid */
            id: string;
            name: string;
            revision: number;
            roles: ("driver" | "dispatcher" | "depot" | "investigator" | "admin")[];
            /** @enum {string} */
            signIn: "password" | "oidc";
            username: string;
        };
        AccountChange: {
            /** @enum {string} */
            action: "created" | "changed" | "password-changed" | "password-reset" | "changed-by-provider";
            /** Format: date-time */
            at: string;
            /** @description Null for the command line, the first start and the identity provider. */
            by: {
                /** Format: uuid */
                id: string;
                name: string;
            } | null;
            /** @description The new values. Never a password. */
            changed: {
                disabled?: boolean;
                name?: string;
                roles?: ("driver" | "dispatcher" | "depot" | "investigator" | "admin")[];
                username?: string;
            };
            revision: number;
        };
        ApiKey: {
            /** Format: date-time */
            createdAt: string;
            /** Format: uuid */
            createdBy: string | null;
            /** Format: uuid */
            id: string;
            name: string;
            /** Format: date-time */
            revokedAt: string | null;
            /** Format: uuid */
            revokedBy: string | null;
            roles: "detector"[];
        };
        AppliedRule: {
            clause: string;
            id: string;
            limits?: {
                /** @enum {string} */
                aloneTo?: "anywhere" | "destination" | "depot" | "next-station" | "nowhere";
                bans?: ("leave-depot" | "passenger-trains" | "propelling" | "shunting" | "etcs-level-1-2" | "entry" | "passengers-in-section")[];
                /** @enum {string} */
                fitness?: "fit" | "unknown" | "restricted" | "unfit";
                maxSpeedKmh?: number | null;
                maxSpeedOverPointsKmh?: number | null;
                speedSetElsewhere?: boolean;
                /** @enum {string} */
                trainTo?: "anywhere" | "destination" | "depot" | "next-station" | "nowhere";
            };
            ownReading: boolean;
            /** @description Duties owed earlier on the run that this entry stands for. */
            settles?: ("written-report" | "notify-traffic-control" | "notify-fleet-control" | "notify-fire-service" | "notify-depot-officer" | "notify-power-control" | "state-un-number" | "request-catenary-isolation" | "request-technical-rescue" | "request-assistance" | "seal-vehicle" | "decide-on-site-repair" | "fix-or-request-assistance" | "inspect-train" | "inspect-wagon" | "reset-alarm-handle" | "brake-test-t" | "brake-test-e" | "brake-test-k" | "brake-test-s" | "brake-test-ep" | "recalculate-brake-percentage" | "obtain-authority" | "activate-evm" | "confirm-driver-fit" | "sufficient-braking" | "restore-reservoir-pressure" | "lower-pantograph" | "remarshal-train" | "radio-restored" | "brake-test-v" | "spot-passed" | "restore-equipment" | "repair" | "replace-extinguishers" | "reseal" | "review-correction" | "fire-investigation" | "review-breach" | "stop-train" | "inform-crew" | "notify-line-controller" | "notify-path-owner" | "notify-signalling-dispatcher" | "notify-track-dispatcher" | "record-findings" | "ready-report" | "replace-sign" | "refit-detector")[];
            /**
             * @description A test that is owed for doubt too.
             * @enum {boolean}
             */
            settlesDoubt?: true;
            text: components["schemas"]["Wording"];
            trainLimits?: {
                maxSpeedKmh?: number | null;
                /** @description The speed is per F.2. Left out unless true. */
                speedSetElsewhere?: boolean;
                /** @enum {string} */
                trainTo?: "anywhere" | "destination" | "depot" | "next-station" | "nowhere";
            };
            /** @enum {string} */
            until?: "written-report" | "notify-traffic-control" | "notify-fleet-control" | "notify-fire-service" | "notify-depot-officer" | "notify-power-control" | "state-un-number" | "request-catenary-isolation" | "request-technical-rescue" | "request-assistance" | "seal-vehicle" | "decide-on-site-repair" | "fix-or-request-assistance" | "inspect-train" | "inspect-wagon" | "reset-alarm-handle" | "brake-test-t" | "brake-test-e" | "brake-test-k" | "brake-test-s" | "brake-test-ep" | "recalculate-brake-percentage" | "obtain-authority" | "activate-evm" | "confirm-driver-fit" | "sufficient-braking" | "restore-reservoir-pressure" | "lower-pantograph" | "remarshal-train" | "radio-restored" | "brake-test-v" | "spot-passed" | "restore-equipment" | "repair" | "replace-extinguishers" | "reseal" | "review-correction" | "fire-investigation" | "review-breach" | "stop-train" | "inform-crew" | "notify-line-controller" | "notify-path-owner" | "notify-signalling-dispatcher" | "notify-track-dispatcher" | "record-findings" | "ready-report" | "replace-sign" | "refit-detector";
        };
        Assessment: {
            details: {
                [key: string]: unknown;
            };
            limits: components["schemas"]["Limits"];
            obligations: components["schemas"]["Duty"][];
            rulebook: string;
            rules: components["schemas"]["AppliedRule"][];
            settings: {
                [key: string]: unknown;
            };
            trainLimits: components["schemas"]["TrainLimits"];
        };
        Attachment: {
            /** Format: date-time */
            at: string;
            by: string;
            mediaType: string;
            name: string;
            sha256: string;
            size: number;
        };
        BindingOccurrence: {
            deferral: {
                /** Format: date-time */
                at: string;
                by: string;
                reason: string;
                /** Format: date-time */
                until: string;
            } | null;
            description: string;
            facts: {
                [key: string]: string | number | boolean;
            };
            /** Format: uuid */
            id: string;
            /** @enum {string} */
            kind: "log-entry" | "isolation" | "defect" | "fire" | "overhead-fault" | "hot-box-alarm" | "emergency-brake" | "lineside-fault" | "incident";
            limits: components["schemas"]["Limits"];
            /** Format: date-time */
            occurredAt: string;
            reference: string;
            revision: number;
            /** @enum {string} */
            state: "open" | "deferred" | "repaired" | "closed" | "withdrawn";
            title: components["schemas"]["Wording"];
            train: string | null;
        };
        CatalogueFact: {
            /** @description It is asked only while one of these holds of an earlier fact. */
            askedWhen?: {
                above?: number;
                fact: string;
                is?: (string | boolean)[];
            }[];
            ifOmitted?: string | number | boolean;
            label: components["schemas"]["Wording"];
            max?: number;
            maxLength?: number;
            /** @description Whether "unknown" is taken in place of a value. */
            mayBeUnknown: boolean;
            min?: number;
            name: string;
            options?: {
                label: components["schemas"]["Wording"];
                value: string;
            }[];
            /** @description Whether it must be given whenever it is asked. */
            required: boolean;
            /** @enum {string} */
            type: "flag" | "number" | "integer" | "choice" | "text" | "time";
            unit?: string;
        };
        Cause: {
            occurrenceId: string | null;
            rule: components["schemas"]["AppliedRule"];
        };
        /** @description May the train move, how fast and how far. */
        Clearance: {
            /** @description The other duties that any driver of the train may do. */
            afterDeparture: components["schemas"]["TrainDuty"][];
            /** Format: date-time */
            asOf: string;
            bans: ("leave-depot" | "passenger-trains" | "propelling" | "shunting" | "etcs-level-1-2" | "entry" | "passengers-in-section")[];
            beforeMoving: components["schemas"]["TrainDuty"][];
            /** @description Strictest first. */
            causes: components["schemas"]["ClearanceCause"][];
            light: boolean;
            maxSpeedKmh: number | null;
            maxSpeedOverPointsKmh: number | null;
            permits: {
                maxSpeedKmh: number;
                occurrenceId: string;
                to: string;
                /** Format: date-time */
                until: string;
                vehicle: string;
            }[];
            speedSetElsewhere: boolean;
            /** @enum {string} */
            to: "anywhere" | "destination" | "depot" | "next-station" | "nowhere" | "permit";
            train: string | null;
            vehicles: {
                /** @enum {string} */
                fitness: "fit" | "unknown" | "restricted" | "unfit";
                /** @description No driver has named it on this run. */
                inferred: boolean;
                number: string;
            }[];
            /**
             * @description `clear`: the log knows of no obstacle. It is never an authority to move.
             * @enum {string}
             */
            verdict: "stop" | "limited" | "unknown" | "clear";
        };
        ClearanceCause: {
            bans: ("leave-depot" | "passenger-trains" | "propelling" | "shunting" | "etcs-level-1-2" | "entry" | "passengers-in-section")[];
            /** @enum {string} */
            binds: "vehicle" | "run" | "duty" | "alarm" | "permit";
            /** @description Obligation codes, or acts such as `release`, `detached` and `run-end`. */
            endsBy: string[];
            maxSpeedKmh: number | null;
            maxSpeedOverPointsKmh: number | null;
            occurrenceId: string | null;
            reference: string | null;
            rule: components["schemas"]["AppliedRule"];
            speedSetElsewhere: boolean;
            /** @description The rule’s `destination` or `next-station` has been used up. */
            spent: boolean;
            title: components["schemas"]["Wording"] | null;
            /** @enum {string} */
            to: "anywhere" | "destination" | "depot" | "next-station" | "nowhere" | "permit";
            vehicle: string | null;
            /**
             * @description What this cause alone makes of the train.
             * @enum {string}
             */
            verdict: "stop" | "limited" | "unknown" | "clear";
        };
        DriverLimits: {
            /** @enum {string} */
            aloneTo?: "anywhere" | "destination" | "depot" | "next-station" | "nowhere";
            bans?: ("leave-depot" | "passenger-trains" | "propelling" | "shunting" | "etcs-level-1-2" | "entry" | "passengers-in-section")[];
            /** @enum {string} */
            fitness?: "fit" | "restricted" | "unfit";
            maxSpeedKmh?: number | null;
            maxSpeedOverPointsKmh?: number | null;
            speedSetElsewhere?: boolean;
            /** @enum {string} */
            trainTo?: "anywhere" | "destination" | "depot" | "next-station" | "nowhere";
        };
        Duty: {
            clause: string;
            /** @enum {string} */
            code: "written-report" | "notify-traffic-control" | "notify-fleet-control" | "notify-fire-service" | "notify-depot-officer" | "notify-power-control" | "state-un-number" | "request-catenary-isolation" | "request-technical-rescue" | "request-assistance" | "seal-vehicle" | "decide-on-site-repair" | "fix-or-request-assistance" | "inspect-train" | "inspect-wagon" | "reset-alarm-handle" | "brake-test-t" | "brake-test-e" | "brake-test-k" | "brake-test-s" | "brake-test-ep" | "recalculate-brake-percentage" | "obtain-authority" | "activate-evm" | "confirm-driver-fit" | "sufficient-braking" | "restore-reservoir-pressure" | "lower-pantograph" | "remarshal-train" | "radio-restored" | "brake-test-v" | "spot-passed" | "restore-equipment" | "repair" | "replace-extinguishers" | "reseal" | "review-correction" | "fire-investigation" | "review-breach" | "stop-train" | "inform-crew" | "notify-line-controller" | "notify-path-owner" | "notify-signalling-dispatcher" | "notify-track-dispatcher" | "record-findings" | "ready-report" | "replace-sign" | "refit-detector";
            /** @enum {string} */
            due: "immediately" | "deadline" | "before-moving" | "after-departure" | "next-station" | "sign-off" | "before-release" | "next-inspection" | "when-possible";
            /** Format: date-time */
            dueAt: string | null;
            /**
             * @description A brake test that is owed for doubt, which an S test does not settle.
             * @enum {boolean}
             */
            forDoubt?: true;
            /** @enum {string} */
            owner: "driver" | "depot" | "dispatcher" | "investigator";
            ownReading: boolean;
        };
        Event: {
            /** @description The id of an account or an API key. */
            actor: string;
            actorRoles: string[];
            /** @description As stored, with its texts in both languages. */
            data: {
                [key: string]: unknown;
            };
            /** Format: uuid */
            id: string;
            /** Format: date-time */
            occurredAt: string;
            /** @description Opaque. As `after`, it gives the events that follow. */
            position: string;
            /** Format: date-time */
            recordedAt: string;
            revision: number;
            schemaVersion: number;
            stream: string;
            type: string;
        };
        FiledReport: {
            assessment: components["schemas"]["Assessment"];
            /** Format: date-time */
            at: string;
            attachments: components["schemas"]["Attachment"][];
            by: string;
            describedFacts: {
                label: components["schemas"]["Wording"];
                name: string;
                value: components["schemas"]["Wording"];
            }[];
            entry: {
                description: string;
                driverLimits: {
                    /** @enum {string} */
                    aloneTo?: "anywhere" | "destination" | "depot" | "next-station" | "nowhere";
                    bans?: ("leave-depot" | "passenger-trains" | "propelling" | "shunting" | "etcs-level-1-2" | "entry" | "passengers-in-section")[];
                    /** @enum {string} */
                    fitness?: "fit" | "unknown" | "restricted" | "unfit";
                    maxSpeedKmh?: number | null;
                    maxSpeedOverPointsKmh?: number | null;
                    speedSetElsewhere?: boolean;
                    /** @enum {string} */
                    trainTo?: "anywhere" | "destination" | "depot" | "next-station" | "nowhere";
                } | null;
                facts: {
                    [key: string]: string | number | boolean;
                };
                location: components["schemas"]["Location"] | null;
                /** Format: date-time */
                occurredAt: string;
                train: string | null;
            };
            items: {
                clause?: string;
                label: components["schemas"]["Wording"];
                name: string;
                value: string;
            }[];
            obligations: {
                /** @description The later test or calculation that settled it. Withdrawing that entry undoes this. */
                byEntry?: components["schemas"]["SettlingEntry"];
                clause: string;
                /** @enum {string} */
                code: "written-report" | "notify-traffic-control" | "notify-fleet-control" | "notify-fire-service" | "notify-depot-officer" | "notify-power-control" | "state-un-number" | "request-catenary-isolation" | "request-technical-rescue" | "request-assistance" | "seal-vehicle" | "decide-on-site-repair" | "fix-or-request-assistance" | "inspect-train" | "inspect-wagon" | "reset-alarm-handle" | "brake-test-t" | "brake-test-e" | "brake-test-k" | "brake-test-s" | "brake-test-ep" | "recalculate-brake-percentage" | "obtain-authority" | "activate-evm" | "confirm-driver-fit" | "sufficient-braking" | "restore-reservoir-pressure" | "lower-pantograph" | "remarshal-train" | "radio-restored" | "brake-test-v" | "spot-passed" | "restore-equipment" | "repair" | "replace-extinguishers" | "reseal" | "review-correction" | "fire-investigation" | "review-breach" | "stop-train" | "inform-crew" | "notify-line-controller" | "notify-path-owner" | "notify-signalling-dispatcher" | "notify-track-dispatcher" | "record-findings" | "ready-report" | "replace-sign" | "refit-detector";
                /** @enum {string} */
                due: "immediately" | "deadline" | "before-moving" | "after-departure" | "next-station" | "sign-off" | "before-release" | "next-inspection" | "when-possible";
                /** Format: date-time */
                dueAt: string | null;
                /**
                 * @description A brake test that is owed for doubt, which an S test does not settle.
                 * @enum {boolean}
                 */
                forDoubt?: true;
                id: string;
                note: string | null;
                notified: string | null;
                /** @enum {string} */
                owner: "driver" | "depot" | "dispatcher" | "investigator";
                ownReading: boolean;
                /** Format: date-time */
                settledAt: string | null;
                settledBy: string | null;
                /** @enum {string} */
                state: "open" | "done" | "waived" | "void";
            }[];
            operatorName: string;
            /**
             * Format: date-time
             * @description When it reached the server; `at` is when its signer says that it was signed.
             */
            receivedAt: string;
            signerName: string;
            title: components["schemas"]["Wording"];
        };
        Handback: {
            /** @description Its revision in the shift, by which it can be withdrawn. */
            act: number;
            note: string | null;
            /** Format: date-time */
            occurredAt: string;
            odometerKm: number | null;
            /** @enum {string} */
            outcome: "relieved" | "arrived" | "stabled";
            place: string | null;
            /** Format: date-time */
            recordedAt: string;
            /** @description The driver’s, as far as the log knew on receiving it. */
            train: string | null;
            vehicle: string;
            warnings: components["schemas"]["Warning"][];
        };
        ImportReport: {
            columns: {
                field: string | null;
                heading: string;
                letter: string;
                samples: string[];
            }[];
            dryRun: boolean;
            /** @description Only the first 10000 are listed. */
            errorCount: number;
            errors: {
                /** @description The heading in the file, or the letter if it has none. */
                column: string | null;
                field: string;
                message: components["schemas"]["Wording"];
                /** @description As a spreadsheet numbers it; null for the file as a whole. */
                row: number | null;
            }[];
            fields: {
                label: components["schemas"]["Wording"];
                name: string;
                required: boolean;
            }[];
            file: {
                encoding: string | null;
                /** @enum {string} */
                format: "csv" | "xlsx";
                headerRow: number;
                separator: string | null;
                sheet: string | null;
                sheets: string[];
            } | null;
            /** @description Rows written, or in a dry run the rows that would be. */
            imported: number;
            /** @description The first good rows, as they would be stored. */
            preview: {
                row: number;
                values: {
                    [key: string]: unknown;
                };
            }[];
            /** @description Rows that are there already. */
            skipped: number;
            /** @description Words that the `states` option has to explain. */
            unknownStates: string[];
            warnings: {
                code: string;
                message: components["schemas"]["Wording"];
                rows?: number[];
                vehicles?: string[];
            }[];
        };
        Inspection: {
            /** Format: date-time */
            at: string;
            by: string;
            byName: string | null;
            /** @description Of the register entry. 0 is the date that the registration gave. */
            revision: number;
            /** Format: date-time */
            validUntil: string;
            withdrawal: {
                /** Format: date-time */
                at: string;
                by: string;
                reason: string;
            } | null;
        };
        Limits: {
            /** @enum {string} */
            aloneTo: "anywhere" | "destination" | "depot" | "next-station" | "nowhere";
            bans: ("leave-depot" | "passenger-trains" | "propelling" | "shunting" | "etcs-level-1-2" | "entry" | "passengers-in-section")[];
            /** @enum {string} */
            fitness: "fit" | "unknown" | "restricted" | "unfit";
            maxSpeedKmh: number | null;
            maxSpeedOverPointsKmh: number | null;
            speedSetElsewhere: boolean;
            /** @enum {string} */
            trainTo: "anywhere" | "destination" | "depot" | "next-station" | "nowhere";
        };
        Location: {
            line?: string;
            place?: string;
            section?: string;
            /** @enum {string} */
            setting?: "depot" | "station" | "open-line";
        };
        /** @description What was recorded in this span may be missing from the log. */
        MissingSpan: {
            /**
             * Format: date-time
             * @description Null: from the start of the log.
             */
            from: string | null;
            /** Format: date-time */
            to: string;
        };
        NewApiKey: {
            /** Format: date-time */
            createdAt: string;
            /** Format: uuid */
            createdBy: string | null;
            /** Format: uuid */
            id: string;
            /** @description The Bearer token. It is shown only this once. */
            key: string;
            name: string;
            /** Format: date-time */
            revokedAt: string | null;
            /** Format: uuid */
            revokedBy: string | null;
            roles: "detector"[];
        };
        NewSession: {
            account: components["schemas"]["Account"];
            /** Format: date-time */
            expiresAt: string;
            token: string;
        };
        /** @description Without its content: an admin does not read the log. */
        NotificationDelivery: {
            attempts: number;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            deliveredAt: string | null;
            /**
             * Format: uuid
             * @description The `webhook-id`, and the start of the `Message-ID`.
             */
            id: string;
            /** Format: date-time */
            lastAttemptAt: string | null;
            lastError: string | null;
            /** Format: date-time */
            nextAttemptAt: string | null;
            serial: string;
            /** @enum {string} */
            state: "waiting" | "failing" | "delivered";
            target: string;
            /** @enum {string} */
            type: "vehicle.fitness_changed" | "fire.recorded" | "hot_box_alarm.recorded" | "obligation.overdue" | "log.loss_noticed" | "log.loss_accepted";
        };
        NotificationTarget: {
            /** @description The origin of a webhook’s URL, or the recipients of an e-mail. */
            address: string;
            /** @enum {string} */
            channel: "webhook" | "email";
            /**
             * Format: date-time
             * @description When it answered 410. Nothing is sent until it is enabled.
             */
            disabledAt: string | null;
            /** @description Those of them that have failed at least once. */
            failing: number;
            /** Format: date-time */
            lastDeliveredAt: string | null;
            /** @description Of those that are failing, or else of the last one delivered. */
            lastError: string | null;
            name: string;
            /** Format: date-time */
            oldestWaitingAt: string | null;
            /**
             * Format: date-time
             * @description It has asked for a pause, as with `Retry-After`.
             */
            pausedUntil: string | null;
            types: ("vehicle.fitness_changed" | "fire.recorded" | "hot_box_alarm.recorded" | "obligation.overdue" | "log.loss_noticed" | "log.loss_accepted")[];
            /** @description Notifications that have not been delivered yet. */
            waiting: number;
        };
        Obligation: {
            /** @description The account that owes a driver’s obligation. */
            assignee: string | null;
            /** @description The later test or calculation that settled it. Withdrawing that entry undoes this. */
            byEntry?: components["schemas"]["SettlingEntry"];
            clause: string;
            /** @enum {string} */
            code: "written-report" | "notify-traffic-control" | "notify-fleet-control" | "notify-fire-service" | "notify-depot-officer" | "notify-power-control" | "state-un-number" | "request-catenary-isolation" | "request-technical-rescue" | "request-assistance" | "seal-vehicle" | "decide-on-site-repair" | "fix-or-request-assistance" | "inspect-train" | "inspect-wagon" | "reset-alarm-handle" | "brake-test-t" | "brake-test-e" | "brake-test-k" | "brake-test-s" | "brake-test-ep" | "recalculate-brake-percentage" | "obtain-authority" | "activate-evm" | "confirm-driver-fit" | "sufficient-braking" | "restore-reservoir-pressure" | "lower-pantograph" | "remarshal-train" | "radio-restored" | "brake-test-v" | "spot-passed" | "restore-equipment" | "repair" | "replace-extinguishers" | "reseal" | "review-correction" | "fire-investigation" | "review-breach" | "stop-train" | "inform-crew" | "notify-line-controller" | "notify-path-owner" | "notify-signalling-dispatcher" | "notify-track-dispatcher" | "record-findings" | "ready-report" | "replace-sign" | "refit-detector";
            /** @enum {string} */
            due: "immediately" | "deadline" | "before-moving" | "after-departure" | "next-station" | "sign-off" | "before-release" | "next-inspection" | "when-possible";
            /** Format: date-time */
            dueAt: string | null;
            /**
             * @description A brake test that is owed for doubt, which an S test does not settle.
             * @enum {boolean}
             */
            forDoubt?: true;
            id: string;
            label: components["schemas"]["Wording"];
            note: string | null;
            notified: string | null;
            /** Format: uuid */
            occurrenceId: string;
            /** @enum {string} */
            owner: "driver" | "depot" | "dispatcher" | "investigator";
            ownReading: boolean;
            reference: string;
            /** Format: date-time */
            settledAt: string | null;
            settledBy: string | null;
            /** @enum {string} */
            state: "open" | "overdue" | "done" | "waived" | "void";
            train: string | null;
            vehicle: string | null;
        };
        Occurrence: {
            alarmFindings: {
                /** Format: date-time */
                at: string;
                by: string;
                fitToRun: boolean;
                note: string;
                rules: components["schemas"]["AppliedRule"][];
                trainLimits: components["schemas"]["TrainLimits"];
            } | null;
            /**
             * Format: date-time
             * @description When it was recorded, or last assessed again.
             */
            assessedAt: string;
            /** @description What the rules made of the entry, as last corrected. */
            assessment: components["schemas"]["Assessment"];
            attachments: components["schemas"]["Attachment"][];
            byDriver: boolean;
            corrections: {
                /** Format: date-time */
                at: string;
                before: {
                    description?: string;
                    driverLimits?: {
                        /** @enum {string} */
                        aloneTo?: "anywhere" | "destination" | "depot" | "next-station" | "nowhere";
                        bans?: ("leave-depot" | "passenger-trains" | "propelling" | "shunting" | "etcs-level-1-2" | "entry" | "passengers-in-section")[];
                        /** @enum {string} */
                        fitness?: "fit" | "unknown" | "restricted" | "unfit";
                        maxSpeedKmh?: number | null;
                        maxSpeedOverPointsKmh?: number | null;
                        speedSetElsewhere?: boolean;
                        /** @enum {string} */
                        trainTo?: "anywhere" | "destination" | "depot" | "next-station" | "nowhere";
                    } | null;
                    facts?: {
                        [key: string]: string | number | boolean;
                    };
                    location?: components["schemas"]["Location"] | null;
                    /** Format: date-time */
                    occurredAt?: string;
                    train?: string | null;
                };
                by: string;
                reason: string;
            }[];
            deferral: {
                /** Format: date-time */
                at: string;
                by: string;
                reason: string;
                /** Format: date-time */
                until: string;
            } | null;
            depotLimits: {
                /** Format: date-time */
                at: string;
                by: string;
                reason: string;
                rule: components["schemas"]["AppliedRule"];
            }[];
            description: string;
            /** @description When the vehicle that caused an alarm was taken out of its train. */
            detachment: {
                /** Format: date-time */
                at: string;
                by: string;
            } | null;
            driverLimits: {
                /** @enum {string} */
                aloneTo?: "anywhere" | "destination" | "depot" | "next-station" | "nowhere";
                bans?: ("leave-depot" | "passenger-trains" | "propelling" | "shunting" | "etcs-level-1-2" | "entry" | "passengers-in-section")[];
                /** @enum {string} */
                fitness?: "fit" | "unknown" | "restricted" | "unfit";
                maxSpeedKmh?: number | null;
                maxSpeedOverPointsKmh?: number | null;
                speedSetElsewhere?: boolean;
                /** @enum {string} */
                trainTo?: "anywhere" | "destination" | "depot" | "next-station" | "nowhere";
            } | null;
            facts: {
                [key: string]: string | number | boolean;
            };
            findings: {
                /** Format: date-time */
                at: string;
                by: string;
                /** @enum {string|null} */
                factor: "causal" | "contributing" | "systemic" | null;
                text: string;
            }[];
            /** @description The train that a correction removed, and whose run it still binds. */
            formerTrain: string | null;
            /** Format: uuid */
            id: string;
            imported: boolean;
            /** @enum {string} */
            kind: "log-entry" | "isolation" | "defect" | "fire" | "overhead-fault" | "hot-box-alarm" | "emergency-brake" | "lineside-fault" | "incident";
            /** @description Recorded after its shift had ended. */
            late: boolean;
            /**
             * Format: date-time
             * @description When it last gave a reason to end the vehicle’s move permits.
             */
            limitedAt: string | null;
            /** @description What it sets for its vehicle now. */
            limits: components["schemas"]["Limits"];
            location: components["schemas"]["Location"] | null;
            movePermit: {
                /** Format: date-time */
                at: string;
                by: string;
                maxSpeedKmh: number;
                reason: string;
                to: string;
                /** Format: date-time */
                until: string;
            } | null;
            /** @description Today’s names of the accounts that it mentions, by id. */
            names: {
                [key: string]: string;
            };
            obligations: components["schemas"]["Obligation"][];
            /** Format: date-time */
            occurredAt: string;
            /** @description The acts that no other field shows: those undone, and those that undid them. */
            pastActs: {
                /** @description Such as `repair`, `release`, `completion` or `reopening`. */
                act: string;
                /** Format: date-time */
                at: string;
                by: string;
                data: {
                    [key: string]: unknown;
                };
                /** @description A later act has undone or replaced it. */
                undone: boolean;
            }[];
            /** @description Its `movePermit` has not been used, overtaken or run out. */
            permitStands: boolean;
            /** Format: date-time */
            recordedAt: string;
            recordedBy: string;
            /** @description Short enough for the radio. No key: two occurrences may share one. */
            reference: string;
            release: {
                /** Format: date-time */
                at: string;
                by: string;
                note: string | null;
            } | null;
            /** @description The ids of the obligations that stand before a release. */
            releaseBlockers: string[];
            repair: {
                /** Format: date-time */
                at: string;
                /**
                 * @description The vehicle was unfit by this entry and another together.
                 * @enum {boolean}
                 */
                awaitsRelease?: true;
                by: string;
                work: string;
            } | null;
            /**
             * Format: uuid
             * @description The same fault on this vehicle, released at most 30 days before.
             */
            repeatOf: string | null;
            replacedBy: string[];
            /** Format: uuid */
            replaces: string | null;
            report: components["schemas"]["FiledReport"] | null;
            /** @description `report`, `findings` and `attachments` show only to a report’s readers. */
            reportFiled: boolean;
            restoration: {
                /** Format: date-time */
                at: string;
                by: string;
                note: string | null;
            } | null;
            revision: number;
            /** Format: uuid */
            shiftId: string | null;
            /** @enum {string} */
            state: "open" | "deferred" | "repaired" | "closed" | "withdrawn";
            /** @description What another entry or a change of the register adds. `limits` includes it. */
            statusRules: components["schemas"]["AppliedRule"][];
            /**
             * Format: date-time
             * @description When it was recorded, or its limits last became stricter.
             */
            tightenedAt: string;
            title: components["schemas"]["Wording"];
            train: string | null;
            trainLimits: components["schemas"]["TrainLimits"];
            vehicle: string | null;
            /** @description In the answer to a command: a doubtful date, what of `done` was not taken, or whose agreement is awaited. */
            warnings: components["schemas"]["Warning"][];
            withdrawal: {
                /** Format: date-time */
                at: string;
                by: string;
                reason: string;
            } | null;
            /** @description The first of two roles that must both agree to its withdrawal. */
            withdrawalAgreed: {
                /** Format: date-time */
                at: string;
                /** @enum {string} */
                awaits: "driver" | "depot" | "dispatcher" | "investigator";
                by: string;
                reason: string;
                /** @enum {string} */
                role: "driver" | "depot" | "dispatcher" | "investigator";
            } | null;
        };
        /** @description RFC 9457. */
        Problem: {
            /** @description A stable name for the cause, such as `revision-conflict`. */
            code: string;
            detail: components["schemas"]["Wording"];
            /** @description An import’s also have `row` and `column`. */
            errors?: ({
                field: string;
                message: components["schemas"]["Wording"];
            } & {
                [key: string]: unknown;
            })[];
            status: number;
            title: string;
            type: string;
        } & {
            [key: string]: unknown;
        };
        Rulebook: {
            books: {
                cited: string;
                edition: components["schemas"]["Wording"];
                title: string;
            }[];
            disclaimer: components["schemas"]["Wording"];
            kinds: {
                /** @enum {string} */
                kind: "log-entry" | "isolation" | "defect" | "fire" | "overhead-fault" | "hot-box-alarm" | "emergency-brake" | "lineside-fault" | "incident";
                label: components["schemas"]["Wording"];
                /** @enum {string} */
                subject: "vehicle" | "train" | "location";
                types: {
                    clauses: string[];
                    /** @description A form should offer it first. */
                    everyday: boolean;
                    facts: components["schemas"]["CatalogueFact"][];
                    label: components["schemas"]["Wording"];
                    /** @description The value of `facts.type`; null if the kind takes none. */
                    type: string | null;
                }[];
            }[];
            labels: {
                ban: {
                    label: components["schemas"]["Wording"];
                    value: string;
                }[];
                due: {
                    label: components["schemas"]["Wording"];
                    value: string;
                }[];
                fitness: {
                    label: components["schemas"]["Wording"];
                    value: string;
                }[];
                reach: {
                    label: components["schemas"]["Wording"];
                    value: string;
                }[];
                setting: {
                    label: components["schemas"]["Wording"];
                    value: string;
                }[];
            };
            obligations: {
                /** @enum {string} */
                code: "written-report" | "notify-traffic-control" | "notify-fleet-control" | "notify-fire-service" | "notify-depot-officer" | "notify-power-control" | "state-un-number" | "request-catenary-isolation" | "request-technical-rescue" | "request-assistance" | "seal-vehicle" | "decide-on-site-repair" | "fix-or-request-assistance" | "inspect-train" | "inspect-wagon" | "reset-alarm-handle" | "brake-test-t" | "brake-test-e" | "brake-test-k" | "brake-test-s" | "brake-test-ep" | "recalculate-brake-percentage" | "obtain-authority" | "activate-evm" | "confirm-driver-fit" | "sufficient-braking" | "restore-reservoir-pressure" | "lower-pantograph" | "remarshal-train" | "radio-restored" | "brake-test-v" | "spot-passed" | "restore-equipment" | "repair" | "replace-extinguishers" | "reseal" | "review-correction" | "fire-investigation" | "review-breach" | "stop-train" | "inform-crew" | "notify-line-controller" | "notify-path-owner" | "notify-signalling-dispatcher" | "notify-track-dispatcher" | "record-findings" | "ready-report" | "replace-sign" | "refit-detector";
                /** @enum {string} */
                due: "immediately" | "deadline" | "before-moving" | "after-departure" | "next-station" | "sign-off" | "before-release" | "next-inspection" | "when-possible";
                label: components["schemas"]["Wording"];
                /** @enum {string} */
                owner: "driver" | "depot" | "dispatcher" | "investigator";
            }[];
            settings: {
                companyRules: {
                    id: string;
                    limits?: components["schemas"]["DriverLimits"];
                    owes?: ("written-report" | "notify-traffic-control" | "notify-fleet-control" | "notify-fire-service" | "notify-depot-officer" | "notify-power-control" | "state-un-number" | "request-catenary-isolation" | "request-technical-rescue" | "request-assistance" | "seal-vehicle" | "inspect-train" | "inspect-wagon" | "reset-alarm-handle" | "brake-test-t" | "brake-test-e" | "brake-test-k" | "brake-test-s" | "brake-test-ep" | "recalculate-brake-percentage" | "obtain-authority" | "activate-evm" | "confirm-driver-fit" | "sufficient-braking" | "restore-reservoir-pressure" | "lower-pantograph" | "remarshal-train" | "radio-restored" | "brake-test-v" | "spot-passed" | "repair" | "replace-extinguishers" | "reseal" | "review-correction" | "fire-investigation" | "review-breach" | "stop-train" | "inform-crew" | "notify-line-controller" | "notify-path-owner" | "notify-signalling-dispatcher" | "notify-track-dispatcher")[];
                    series?: string[];
                    /** @description Stands as the clause. */
                    source: string;
                    text: {
                        en: string;
                        hu: string;
                    };
                    title: {
                        en: string;
                        hu: string;
                    };
                    trainLimits?: {
                        maxSpeedKmh?: number | null;
                        /** @description The speed is per F.2. Left out unless true. */
                        speedSetElsewhere?: boolean;
                        /** @enum {string} */
                        trainTo?: "anywhere" | "destination" | "depot" | "next-station" | "nowhere";
                    };
                }[];
                deadlines: {
                    /** @default 5 */
                    immediatelyMinutes: number;
                    /** @default 12 */
                    reportWithoutShiftHours: number;
                };
                detectors: {
                    [key: string]: {
                        even: {
                            /** @default [] */
                            fallbackStops: string[];
                            stopAt: string;
                        };
                        model?: string;
                        name: string;
                        odd: {
                            /** @default [] */
                            fallbackStops: string[];
                            stopAt: string;
                        };
                        reportsTo: string;
                        section?: string;
                        thresholds: {
                            /** @default 80 */
                            bearingOrangeC: number;
                            /** @default 100 */
                            bearingRedC: number;
                            /** @default 330 */
                            brakeOrangeC: number;
                            /** @default 400 */
                            brakeRedC: number;
                            /** @default 50 */
                            differenceYellowC: number;
                            /** @default 100 */
                            rolaBearingOrangeC: number;
                            /** @default 120 */
                            rolaBearingRedC: number;
                        };
                        tracks?: string;
                    };
                };
                f2SpeedsKmh: {
                    etcs?: number;
                    evm?: number;
                    horn?: number;
                    indusi?: number;
                    mirel?: number;
                    radio?: number;
                    vigilance?: number;
                };
                mirelCodes: {
                    [key: string]: {
                        en: string;
                        hu: string;
                    };
                };
                /** @default Footplate */
                operatorName: string;
            };
            version: string;
        };
        RunEnd: {
            /** Format: date-time */
            at: string;
            by: string;
            /** Format: uuid */
            id: string;
            reason: string;
            train: string;
            withdrawal: {
                /** Format: date-time */
                at: string;
                by: string;
                reason: string;
            } | null;
        };
        Session: {
            account: components["schemas"]["Account"];
            /** Format: date-time */
            expiresAt: string;
        };
        SettlingEntry: {
            id: string;
            reference: string;
        };
        Shift: {
            /**
             * @description The driver began another, 24 hours passed, or the account was disabled. Only the first ends its holdings.
             * @enum {string|null}
             */
            abandonedBy: "next-shift" | "clock" | "account" | null;
            driver: string;
            driverName: string | null;
            /** Format: date-time */
            endedAt: string | null;
            /** @description Oldest first. */
            entries: components["schemas"]["Occurrence"][];
            handbacks: components["schemas"]["Handback"][];
            /** Format: uuid */
            id: string;
            /** @description What the driver still owes on them. */
            obligations: components["schemas"]["Obligation"][];
            /** @description Why the driver signed off with a written report still owed. */
            reason: string | null;
            revision: number;
            /** Format: date-time */
            startedAt: string;
            /** @enum {string} */
            state: "open" | "signed-off" | "abandoned";
            /** @description Those that stand, in the order in which they happened. */
            takeovers: components["schemas"]["Takeover"][];
            withdrawnActs: components["schemas"]["WithdrawnAct"][];
        };
        ShiftSummary: {
            /**
             * @description The driver began another, 24 hours passed, or the account was disabled. Only the first ends its holdings.
             * @enum {string|null}
             */
            abandonedBy: "next-shift" | "clock" | "account" | null;
            driver: string;
            driverName: string | null;
            /** Format: date-time */
            endedAt: string | null;
            /** Format: uuid */
            id: string;
            /** Format: date-time */
            startedAt: string;
            /** @enum {string} */
            state: "open" | "signed-off" | "abandoned";
        };
        Shown: {
            /** @description How old the phone’s copy was; null if it had none. */
            ageSeconds?: number | null;
            maxSpeedKmh?: number | null;
            /** @enum {string} */
            to?: "anywhere" | "destination" | "depot" | "next-station" | "nowhere" | "permit";
            /** @enum {string} */
            verdict?: "stop" | "limited" | "unknown" | "clear";
        } & {
            [key: string]: unknown;
        };
        SignInOptions: {
            oidc: {
                label: string | null;
                /** @description Where to send the browser. */
                url: string;
            } | null;
        };
        Statistic: {
            /** @description Occurrences in the period, without the withdrawn ones. */
            count: number;
            /** @description Vehicle hours within the period, whenever the occurrence began. */
            hoursUnfit: number;
            /** @description Null for the vehicles that have no series, or no depot. */
            key: string | null;
            label: components["schemas"]["Wording"];
            /** @description Of those that have been released. */
            medianHoursToRelease: number | null;
        };
        Takeover: {
            /** @description Its revision in the shift, by which it can be withdrawn. */
            act: number;
            aliases: string[];
            /** Format: date-time */
            asOf: string;
            /** @description Which occurrence and clause set each limit. */
            causes: components["schemas"]["Cause"][];
            /** @description The checks made (E.1 I 3.2.1), by name. */
            checks: ({
                [key: string]: boolean;
            } | string[]) | null;
            /** @description As answered at `asOf`. Null for a takeover that release 0.1.0 stored. */
            clearance: components["schemas"]["Clearance"] | null;
            depot: string | null;
            equipment: ("evm" | "mirel" | "indusi" | "etcs" | "vigilance")[] | null;
            /** Format: date-time */
            expectedArrival: string | null;
            formerNumber: string | null;
            /** @description Every number that it had before, the latest first. */
            formerNumbers: string[];
            inPerson: boolean | null;
            /** Format: date-time */
            inspectionValidUntil: string | null;
            light: boolean;
            limits: components["schemas"]["Limits"];
            /** @description The design speed. What it may do today is in `limits`. */
            maxSpeedKmh: number | null;
            movePermits: {
                /** Format: date-time */
                at: string;
                by: string;
                maxSpeedKmh: number;
                /** Format: uuid */
                occurrenceId: string;
                reason: string;
                to: string;
                /** Format: date-time */
                until: string;
            }[];
            /** @description The former number under which it was taken over. */
            namedAs?: string;
            newRun: boolean | null;
            /** @description Twelve digits. */
            number: string;
            /** @description What is still owed, on closed occurrences too. */
            obligations: components["schemas"]["Obligation"][];
            /** Format: date-time */
            occurredAt: string;
            /** @description Those that are open, deferred or repaired. */
            occurrences: components["schemas"]["BindingOccurrence"][];
            /** Format: date-time */
            recordedAt: string;
            registered: boolean;
            /** @description The ids of the obligations that stand before a release. */
            releaseBlockers: string[];
            /** @description Where a train still lists an old number: the new one, whose status this is. */
            renumberedAs: string | null;
            retired: boolean;
            /** @description Of the register entry. */
            revision: number | null;
            series: string | null;
            shown: components["schemas"]["Shown"] | null;
            train: string | null;
            trainCauses: {
                limits: components["schemas"]["TrainLimits"];
                /** Format: uuid */
                occurrenceId: string;
                reference: string;
                title: components["schemas"]["Wording"];
            }[];
            /** @description All that the clearance adds to `limits`, for a client that knows no clearance. */
            trainLimits: components["schemas"]["TrainLimits"];
            warnings: components["schemas"]["Warning"][];
            with: string[] | null;
        };
        TimelineLine: {
            /** @description The id of an account or an API key. */
            actor: string;
            /** @description Today’s name of the account or API key. */
            actorName: string | null;
            /** @description What a correction or an update replaced, and what followed for the occurrence. */
            changes: {
                after: components["schemas"]["Wording"];
                before: components["schemas"]["Wording"];
                label: components["schemas"]["Wording"];
            }[];
            /** @description What the event holds. For a takeover, what the driver was told. */
            details: {
                label: components["schemas"]["Wording"];
                value: components["schemas"]["Wording"];
            }[];
            /** @description The event as stored; only for investigators. */
            event: components["schemas"]["Event"] | null;
            /** Format: uuid */
            id: string;
            /** Format: date-time */
            occurredAt: string;
            /** Format: uuid */
            occurrenceId: string | null;
            /** @description Opaque. As `after`, it gives the events that follow. */
            position: string;
            /** Format: date-time */
            recordedAt: string;
            reference: string | null;
            sentence: components["schemas"]["Wording"];
            /**
             * Format: uuid
             * @description Of a shift’s own events.
             */
            shiftId: string | null;
            /** @description Null, like `statusBefore`, if the event concerns no vehicle. */
            statusAfter: components["schemas"]["Limits"] | null;
            /** @description What the log said of the vehicle just before `recordedAt`. */
            statusBefore: components["schemas"]["Limits"] | null;
            train: string | null;
            type: string;
            vehicle: string | null;
        };
        Train: {
            /** @description The other duties that any driver of the train may do. */
            afterDeparture: components["schemas"]["TrainDuty"][];
            /** Format: date-time */
            asOf: string;
            bans: ("leave-depot" | "passenger-trains" | "propelling" | "shunting" | "etcs-level-1-2" | "entry" | "passengers-in-section")[];
            beforeMoving: components["schemas"]["TrainDuty"][];
            /** @description Strictest first. */
            causes: components["schemas"]["ClearanceCause"][];
            drivers: {
                id: string;
                name: string | null;
            }[];
            /** Format: date-time */
            lastActAt: string | null;
            light: boolean;
            maxSpeedKmh: number | null;
            maxSpeedOverPointsKmh: number | null;
            /** @description Its run has ended, and it has no driver and no hold. */
            over: boolean;
            permits: {
                maxSpeedKmh: number;
                occurrenceId: string;
                to: string;
                /** Format: date-time */
                until: string;
                vehicle: string;
            }[];
            /** @description Opaque, and the same for as long as it is listed. */
            run: string;
            speedSetElsewhere: boolean;
            /** @enum {string} */
            to: "anywhere" | "destination" | "depot" | "next-station" | "nowhere" | "permit";
            train: string | null;
            vehicles: {
                /** @enum {string} */
                fitness: "fit" | "unknown" | "restricted" | "unfit";
                /** @description No driver has named it on this run. */
                inferred: boolean;
                number: string;
            }[];
            /**
             * @description `clear`: the log knows of no obstacle. It is never an authority to move.
             * @enum {string}
             */
            verdict: "stop" | "limited" | "unknown" | "clear";
        };
        TrainAct: {
            /** @description With `shiftId`, what withdraws a takeover or a hand-back. */
            act: number | null;
            /** Format: date-time */
            at: string;
            driver: string | null;
            driverName: string | null;
            /** @enum {string|null} */
            outcome: "relieved" | "arrived" | "stabled" | null;
            /** Format: uuid */
            runEndId: string | null;
            /** Format: uuid */
            shiftId: string | null;
            /** @enum {string} */
            type: "takeover" | "handback" | "run-end";
            vehicle: string | null;
        };
        TrainCopy: {
            /** Format: date-time */
            asOf: string;
            entries: components["schemas"]["TrainEntry"][];
            /** @description Opaque: for the rulebook of the app that this server serves. */
            states: {
                [key: string]: string;
            };
            statuses: components["schemas"]["VehicleStatus"][];
            /** @description Those all of whose entries are here. */
            vehicles: string[];
        };
        TrainDuty: {
            clause: string;
            /** @enum {string} */
            code: "written-report" | "notify-traffic-control" | "notify-fleet-control" | "notify-fire-service" | "notify-depot-officer" | "notify-power-control" | "state-un-number" | "request-catenary-isolation" | "request-technical-rescue" | "request-assistance" | "seal-vehicle" | "decide-on-site-repair" | "fix-or-request-assistance" | "inspect-train" | "inspect-wagon" | "reset-alarm-handle" | "brake-test-t" | "brake-test-e" | "brake-test-k" | "brake-test-s" | "brake-test-ep" | "recalculate-brake-percentage" | "obtain-authority" | "activate-evm" | "confirm-driver-fit" | "sufficient-braking" | "restore-reservoir-pressure" | "lower-pantograph" | "remarshal-train" | "radio-restored" | "brake-test-v" | "spot-passed" | "restore-equipment" | "repair" | "replace-extinguishers" | "reseal" | "review-correction" | "fire-investigation" | "review-breach" | "stop-train" | "inform-crew" | "notify-line-controller" | "notify-path-owner" | "notify-signalling-dispatcher" | "notify-track-dispatcher" | "record-findings" | "ready-report" | "replace-sign" | "refit-detector";
            /** @enum {string} */
            due: "immediately" | "deadline" | "before-moving" | "after-departure" | "next-station" | "sign-off" | "before-release" | "next-inspection" | "when-possible";
            /** Format: date-time */
            dueAt: string | null;
            /**
             * @description A brake test that is owed for doubt, which an S test does not settle.
             * @enum {boolean}
             */
            forDoubt?: true;
            label: components["schemas"]["Wording"];
            occurrenceId: string;
            /** @enum {string} */
            owner: "driver" | "depot" | "dispatcher" | "investigator";
            ownReading: boolean;
            reference: string | null;
            title: components["schemas"]["Wording"] | null;
            vehicle: string | null;
        };
        /** @description What one entry says of a train now. */
        TrainEntry: {
            /** @description Those still owed that any driver of the train may do. */
            duties: components["schemas"]["Duty"][];
            /**
             * Format: date-time
             * @description Of an entry that release 0.1.0 stored: when its duties and limits cease to bind trains.
             */
            expires: string | null;
            /** @description How a hot-box alarm holds its train. */
            hold: {
                limits: components["schemas"]["TrainLimits"];
                rule: components["schemas"]["AppliedRule"];
                /** @description The duties or acts that end it. With none, only the run’s end does. */
                until: string[];
            } | null;
            id: string;
            /** @description What binds its run. */
            limits: {
                limits: components["schemas"]["TrainLimits"];
                rule: components["schemas"]["AppliedRule"];
                /** @description The duties or acts that end it. With none, only the run’s end does. */
                until: string[];
            }[];
            reference: string;
            title: components["schemas"]["Wording"];
            vehicle: string | null;
        };
        TrainLimits: {
            maxSpeedKmh: number | null;
            /** @description The speed is per F.2. Left out unless true. */
            speedSetElsewhere?: boolean;
            /** @enum {string} */
            trainTo: "anywhere" | "destination" | "depot" | "next-station" | "nowhere";
        };
        VehicleStatus: {
            aliases: string[];
            /** Format: date-time */
            asOf: string;
            /** @description Which occurrence and clause set each limit. */
            causes: components["schemas"]["Cause"][];
            depot: string | null;
            equipment: ("evm" | "mirel" | "indusi" | "etcs" | "vigilance")[] | null;
            formerNumber: string | null;
            /** @description Every number that it had before, the latest first. */
            formerNumbers: string[];
            /** Format: date-time */
            inspectionValidUntil: string | null;
            limits: components["schemas"]["Limits"];
            /** @description The design speed. What it may do today is in `limits`. */
            maxSpeedKmh: number | null;
            movePermits: {
                /** Format: date-time */
                at: string;
                by: string;
                maxSpeedKmh: number;
                /** Format: uuid */
                occurrenceId: string;
                reason: string;
                to: string;
                /** Format: date-time */
                until: string;
            }[];
            /** @description Twelve digits. */
            number: string;
            /** @description What is still owed, on closed occurrences too. */
            obligations: components["schemas"]["Obligation"][];
            /** @description Those that are open, deferred or repaired. */
            occurrences: components["schemas"]["BindingOccurrence"][];
            registered: boolean;
            /** @description The ids of the obligations that stand before a release. */
            releaseBlockers: string[];
            /** @description Where a train still lists an old number: the new one, whose status this is. */
            renumberedAs: string | null;
            retired: boolean;
            /** @description Of the register entry. */
            revision: number | null;
            series: string | null;
        };
        Warning: {
            clause?: string;
            code: string;
            occurrenceId?: string;
            text: components["schemas"]["Wording"];
        };
        WithdrawnAct: {
            act: number;
            /**
             * Format: date-time
             * @description Where the act stood among the others.
             */
            actAt: string;
            /** Format: date-time */
            at: string;
            by: string;
            reason: string;
            train: string | null;
            /** @enum {string} */
            type: "takeover" | "handback";
            vehicle: string;
        };
        /** @description Text in the caller’s language. */
        Wording: string;
    };
    responses: never;
    parameters: never;
    requestBodies: never;
    headers: never;
    pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
    ApiKeys_list: {
        parameters: {
            query?: {
                after?: string;
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
                limit?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["ApiKey"][];
                        next: string | null;
                    };
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    ApiKeys_issue: {
        parameters: {
            query?: {
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    name: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["NewApiKey"];
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    ApiKeys_revoke: {
        parameters: {
            query?: {
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": Record<string, never>;
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ApiKey"];
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Occurrences_assess: {
        parameters: {
            query?: {
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
            };
            header?: {
                /** @description Up to 200 ASCII characters. The same request with the same key is carried out once. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    description: string;
                    done?: ("written-report" | "notify-traffic-control" | "notify-fleet-control" | "notify-fire-service" | "notify-depot-officer" | "notify-power-control" | "state-un-number" | "request-catenary-isolation" | "request-technical-rescue" | "request-assistance" | "seal-vehicle" | "decide-on-site-repair" | "fix-or-request-assistance" | "inspect-train" | "inspect-wagon" | "reset-alarm-handle" | "brake-test-t" | "brake-test-e" | "brake-test-k" | "brake-test-s" | "brake-test-ep" | "recalculate-brake-percentage" | "obtain-authority" | "activate-evm" | "confirm-driver-fit" | "sufficient-braking" | "restore-reservoir-pressure" | "lower-pantograph" | "remarshal-train" | "radio-restored" | "brake-test-v" | "spot-passed" | "restore-equipment" | "repair" | "replace-extinguishers" | "reseal" | "review-correction" | "fire-investigation" | "review-breach" | "stop-train" | "inform-crew" | "notify-line-controller" | "notify-path-owner" | "notify-signalling-dispatcher" | "notify-track-dispatcher" | "record-findings" | "ready-report" | "replace-sign" | "refit-detector")[];
                    driverLimits?: components["schemas"]["DriverLimits"];
                    /** @description GET /rulebook lists each kind’s facts. */
                    facts: {
                        [key: string]: unknown;
                    };
                    /** Format: uuid */
                    id?: string;
                    /** @enum {string} */
                    kind: "log-entry" | "isolation" | "defect" | "fire" | "overhead-fault" | "hot-box-alarm" | "emergency-brake" | "lineside-fault" | "incident";
                    location?: components["schemas"]["Location"];
                    /** @description ISO 8601; without an offset, Europe/Budapest. */
                    occurredAt?: string;
                    /** Format: uuid */
                    replaces?: string;
                    /** Format: uuid */
                    shiftId?: string;
                    /** @description A train number, such as 8612. */
                    train?: string | number;
                    vehicle?: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Assessment"];
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Live_changes: {
        parameters: {
            query?: {
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
                /** @description Also tell of runs and consists, as `trains`: the keys of a `TrainCopy`. */
                trains?: "true" | "false";
            };
            header?: {
                /** @description The last `id` received. The stream goes on from there. */
                "Last-Event-ID"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The file. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/event-stream": string;
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Events_list: {
        parameters: {
            query?: {
                /** @description The `next` of the page before. */
                after?: string;
                /** @description ISO 8601; without an offset, Europe/Budapest. A date alone means the start of that day. */
                from?: string;
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
                limit?: number;
                occurrence?: string;
                /** @description Its own events and those of its entries. */
                shift?: string;
                /** @description ISO 8601; without an offset, Europe/Budapest. A date alone means the end of that day. */
                to?: string;
                /** @description Its takeovers, and every occurrence that ever named it. */
                train?: string | number;
                vehicle?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["Event"][];
                        next: string | null;
                    };
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Live_events: {
        parameters: {
            query?: {
                /** @description The `next` of the page before. */
                after?: string;
                /** @description ISO 8601; without an offset, Europe/Budapest. A date alone means the start of that day. */
                from?: string;
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
                occurrence?: string;
                /** @description Its own events and those of its entries. */
                shift?: string;
                /** @description ISO 8601; without an offset, Europe/Budapest. A date alone means the end of that day. */
                to?: string;
                /** @description Its takeovers, and every occurrence that ever named it. */
                train?: string | number;
                vehicle?: string;
            };
            header?: {
                /** @description The last `id` received. The stream goes on from there. */
                "Last-Event-ID"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The file. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/event-stream": string;
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Checkpoints_checkpoint: {
        parameters: {
            query?: {
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The file. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/plain": string;
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Checkpoints_consistency: {
        parameters: {
            query: {
                /** @description The earlier checkpoint's size. */
                from: number;
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
                /** @description The later checkpoint's size. */
                to: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        from: number;
                        proof: string[];
                        to: number;
                    };
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Dossier_dossier: {
        parameters: {
            query?: {
                /** @description ISO 8601; without an offset, Europe/Budapest. A date alone means the start of that day. */
                from?: string;
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
                occurrence?: string;
                /** @description Its own events and those of its entries. */
                shift?: string;
                /** @description ISO 8601; without an offset, Europe/Budapest. A date alone means the end of that day. */
                to?: string;
                /** @description Its takeovers, and every occurrence that ever named it. */
                train?: string | number;
                vehicle?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The file. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/zip": string;
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Checkpoints_key: {
        parameters: {
            query?: {
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The file. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/plain": string;
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Exports_obligations: {
        parameters: {
            query?: {
                /** @description An account’s id, or `me`. */
                assignee?: string;
                code?: "written-report" | "notify-traffic-control" | "notify-fleet-control" | "notify-fire-service" | "notify-depot-officer" | "notify-power-control" | "state-un-number" | "request-catenary-isolation" | "request-technical-rescue" | "request-assistance" | "seal-vehicle" | "decide-on-site-repair" | "fix-or-request-assistance" | "inspect-train" | "inspect-wagon" | "reset-alarm-handle" | "brake-test-t" | "brake-test-e" | "brake-test-k" | "brake-test-s" | "brake-test-ep" | "recalculate-brake-percentage" | "obtain-authority" | "activate-evm" | "confirm-driver-fit" | "sufficient-braking" | "restore-reservoir-pressure" | "lower-pantograph" | "remarshal-train" | "radio-restored" | "brake-test-v" | "spot-passed" | "restore-equipment" | "repair" | "replace-extinguishers" | "reseal" | "review-correction" | "fire-investigation" | "review-breach" | "stop-train" | "inform-crew" | "notify-line-controller" | "notify-path-owner" | "notify-signalling-dispatcher" | "notify-track-dispatcher" | "record-findings" | "ready-report" | "replace-sign" | "refit-detector";
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
                /** @description One or more, separated by commas: driver, depot, dispatcher, investigator. */
                owner?: string;
                /** @description `any` keeps the depot’s work on retired vehicles, which shows otherwise only for a `vehicle` or a search. */
                retired?: "any";
                /** @description One or more, separated by commas: open, overdue, done, waived, void. */
                state?: string;
                vehicle?: string;
            };
            header?: never;
            path: {
                format: "csv" | "xlsx";
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The file. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                    "text/csv": string;
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Exports_occurrences: {
        parameters: {
            query?: {
                /** @description ISO 8601; without an offset, Europe/Budapest. A date alone means the start of that day. */
                from?: string;
                /** @description One or more, separated by commas: log-entry, isolation, defect, fire, overhead-fault, hot-box-alarm, emergency-brake, lineside-fault, incident. */
                kind?: string;
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
                /** @description One or more roles, separated by commas, that still owe on it. */
                owedBy?: string;
                /** @description Whether anything is still owed on it. */
                owing?: "true" | "false";
                /** @description Words, a reference, a train or vehicle number, or a Mirel code. */
                q?: string;
                /** @description Whether it is a repeat defect. */
                repeat?: "true" | "false";
                /** @description `any` keeps the depot’s work on retired vehicles, which shows otherwise only for a `vehicle` or a search. */
                retired?: "any";
                /** @description One or more, separated by commas: open, deferred, repaired, closed, withdrawn. */
                state?: string;
                /** @description ISO 8601; without an offset, Europe/Budapest. A date alone means the end of that day. */
                to?: string;
                /** @description A train number, such as 8612. */
                train?: string | number;
                type?: string;
                vehicle?: string;
            };
            header?: never;
            path: {
                format: "csv" | "xlsx";
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The file. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                    "text/csv": string;
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Exports_vehicles: {
        parameters: {
            query?: {
                depot?: string;
                /** @description One or more, separated by commas: fit, unknown, restricted, unfit. */
                fitness?: string;
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
                /** @description Part of a number, a former number or an alias. */
                q?: string;
                retired?: "false" | "true" | "any";
                series?: string;
            };
            header?: never;
            path: {
                format: "csv" | "xlsx";
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The file. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                    "text/csv": string;
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Imports_log: {
        parameters: {
            query?: {
                /** @description How to read 03/04/2026: day first or month first. */
                dateOrder?: "dmy" | "mdy";
                /** @description Check the file and say what would happen, but write nothing. */
                dryRun?: string;
                /** @description For a CSV file that does not mark its own. */
                encoding?: "utf-8" | "utf-16le" | "utf-16be" | "windows-1250" | "iso-8859-2";
                /** @description The row of the headings, if it is not found; 0 if there is none. */
                headerRow?: number;
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
                /** @description A JSON object that gives a field its column, by heading or by letter, or null for none. The fields: vehicle, occurredAt, description, place, train, state, date, footplateId. */
                mapping?: string;
                /** @description The sheet to read, if more than one has the columns. */
                sheet?: string;
                /** @description A JSON object that says of the log’s own words for a state which are `open`, which `closed`. */
                states?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/octet-stream": string;
            };
        };
        responses: {
            /** @description Done before; nothing was written. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ImportReport"];
                };
            };
            /** @description Done. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ImportReport"];
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Imports_template: {
        parameters: {
            query?: {
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
            };
            header?: never;
            path: {
                format: "csv" | "xlsx";
                what: "vehicles" | "log";
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The file. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                    "text/csv": string;
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Imports_vehicles: {
        parameters: {
            query?: {
                /** @description How to read 03/04/2026: day first or month first. */
                dateOrder?: "dmy" | "mdy";
                /** @description Check the file and say what would happen, but write nothing. */
                dryRun?: string;
                /** @description For a CSV file that does not mark its own. */
                encoding?: "utf-8" | "utf-16le" | "utf-16be" | "windows-1250" | "iso-8859-2";
                /** @description The row of the headings, if it is not found; 0 if there is none. */
                headerRow?: number;
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
                /** @description A JSON object that gives a field its column, by heading or by letter, or null for none. The fields: number, maxSpeedKmh, series, depot, aliases, inspectionValidUntil, equipment, retired, registered. */
                mapping?: string;
                /** @description The sheet to read, if more than one has the columns. */
                sheet?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/octet-stream": string;
            };
        };
        responses: {
            /** @description Done before; nothing was written. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ImportReport"];
                };
            };
            /** @description Done. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ImportReport"];
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Notifications_deliveries: {
        parameters: {
            query?: {
                after?: string;
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
                limit?: number;
                state?: "waiting" | "failing" | "delivered";
                target?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["NotificationDelivery"][];
                        next: string | null;
                    };
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Notifications_targets: {
        parameters: {
            query?: {
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["NotificationTarget"][];
                        next: string | null;
                    };
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Notifications_enable: {
        parameters: {
            query?: {
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
            };
            header?: never;
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": Record<string, never>;
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        waiting: number;
                    };
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Notifications_retry: {
        parameters: {
            query?: {
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
            };
            header?: never;
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": Record<string, never>;
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        waiting: number;
                    };
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Obligations_list: {
        parameters: {
            query?: {
                /** @description The `next` of the page before. */
                after?: string;
                /** @description An account’s id, or `me`. */
                assignee?: string;
                code?: "written-report" | "notify-traffic-control" | "notify-fleet-control" | "notify-fire-service" | "notify-depot-officer" | "notify-power-control" | "state-un-number" | "request-catenary-isolation" | "request-technical-rescue" | "request-assistance" | "seal-vehicle" | "decide-on-site-repair" | "fix-or-request-assistance" | "inspect-train" | "inspect-wagon" | "reset-alarm-handle" | "brake-test-t" | "brake-test-e" | "brake-test-k" | "brake-test-s" | "brake-test-ep" | "recalculate-brake-percentage" | "obtain-authority" | "activate-evm" | "confirm-driver-fit" | "sufficient-braking" | "restore-reservoir-pressure" | "lower-pantograph" | "remarshal-train" | "radio-restored" | "brake-test-v" | "spot-passed" | "restore-equipment" | "repair" | "replace-extinguishers" | "reseal" | "review-correction" | "fire-investigation" | "review-breach" | "stop-train" | "inform-crew" | "notify-line-controller" | "notify-path-owner" | "notify-signalling-dispatcher" | "notify-track-dispatcher" | "record-findings" | "ready-report" | "replace-sign" | "refit-detector";
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
                limit?: number;
                /** @description One or more, separated by commas: driver, depot, dispatcher, investigator. */
                owner?: string;
                /** @description `any` keeps the depot’s work on retired vehicles, which shows otherwise only for a `vehicle` or a search. */
                retired?: "any";
                /** @description One or more, separated by commas: open, overdue, done, waived, void. */
                state?: string;
                vehicle?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["Obligation"][];
                        next: string | null;
                    };
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Occurrences_list: {
        parameters: {
            query?: {
                /** @description The `next` of the page before. */
                after?: string;
                /** @description ISO 8601; without an offset, Europe/Budapest. A date alone means the start of that day. */
                from?: string;
                /** @description One or more, separated by commas: log-entry, isolation, defect, fire, overhead-fault, hot-box-alarm, emergency-brake, lineside-fault, incident. */
                kind?: string;
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
                limit?: number;
                /** @description One or more roles, separated by commas, that still owe on it. */
                owedBy?: string;
                /** @description Whether anything is still owed on it. */
                owing?: "true" | "false";
                /** @description Words, a reference, a train or vehicle number, or a Mirel code. */
                q?: string;
                /** @description Whether it is a repeat defect. */
                repeat?: "true" | "false";
                /** @description `any` keeps the depot’s work on retired vehicles, which shows otherwise only for a `vehicle` or a search. */
                retired?: "any";
                /** @description One or more, separated by commas: open, deferred, repaired, closed, withdrawn. */
                state?: string;
                /** @description ISO 8601; without an offset, Europe/Budapest. A date alone means the end of that day. */
                to?: string;
                /** @description A train number, such as 8612. */
                train?: string | number;
                type?: string;
                vehicle?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["Occurrence"][];
                        next: string | null;
                    };
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Occurrences_record: {
        parameters: {
            query?: {
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
            };
            header?: {
                /** @description Up to 200 ASCII characters. The same request with the same key is carried out once. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    description: string;
                    done?: ("written-report" | "notify-traffic-control" | "notify-fleet-control" | "notify-fire-service" | "notify-depot-officer" | "notify-power-control" | "state-un-number" | "request-catenary-isolation" | "request-technical-rescue" | "request-assistance" | "seal-vehicle" | "decide-on-site-repair" | "fix-or-request-assistance" | "inspect-train" | "inspect-wagon" | "reset-alarm-handle" | "brake-test-t" | "brake-test-e" | "brake-test-k" | "brake-test-s" | "brake-test-ep" | "recalculate-brake-percentage" | "obtain-authority" | "activate-evm" | "confirm-driver-fit" | "sufficient-braking" | "restore-reservoir-pressure" | "lower-pantograph" | "remarshal-train" | "radio-restored" | "brake-test-v" | "spot-passed" | "restore-equipment" | "repair" | "replace-extinguishers" | "reseal" | "review-correction" | "fire-investigation" | "review-breach" | "stop-train" | "inform-crew" | "notify-line-controller" | "notify-path-owner" | "notify-signalling-dispatcher" | "notify-track-dispatcher" | "record-findings" | "ready-report" | "replace-sign" | "refit-detector")[];
                    driverLimits?: components["schemas"]["DriverLimits"];
                    /** @description GET /rulebook lists each kind’s facts. */
                    facts: {
                        [key: string]: unknown;
                    };
                    /** Format: uuid */
                    id?: string;
                    /** @enum {string} */
                    kind: "log-entry" | "isolation" | "defect" | "fire" | "overhead-fault" | "hot-box-alarm" | "emergency-brake" | "lineside-fault" | "incident";
                    location?: components["schemas"]["Location"];
                    /** @description ISO 8601; without an offset, Europe/Budapest. */
                    occurredAt?: string;
                    /** Format: uuid */
                    replaces?: string;
                    /** Format: uuid */
                    shiftId?: string;
                    /** @description A train number, such as 8612. */
                    train?: string | number;
                    vehicle?: string;
                };
            };
        };
        responses: {
            /** @description Done before; nothing was written. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Occurrence"];
                };
            };
            /** @description Done. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Occurrence"];
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Occurrences_get: {
        parameters: {
            query?: {
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Occurrence"];
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    FollowUp_recordAlarmFindings: {
        parameters: {
            query?: {
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
            };
            header?: {
                /** @description Up to 200 ASCII characters. The same request with the same key is carried out once. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description The vehicle has been taken out of the train. */
                    detached?: boolean;
                    /** @description The revision that the caller saw; 409 if it is old. */
                    expectedRevision?: number;
                    fitToRun: boolean;
                    note: string;
                    /** @description Who was told. */
                    notified?: string;
                    /** @description ISO 8601; without an offset, Europe/Budapest. */
                    occurredAt?: string;
                    /** @description They bind the train’s run. Left out, those of earlier findings stay. */
                    trainLimits?: {
                        maxSpeedKmh?: number | null;
                        /** @description The speed is per F.2. Left out unless true. */
                        speedSetElsewhere?: boolean;
                        /** @enum {string} */
                        trainTo?: "anywhere" | "destination" | "depot" | "next-station" | "nowhere";
                    };
                    /** @description The traction vehicle that was inspected, if the alarm named none. */
                    vehicle?: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Occurrence"];
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Papers_alarmSheet: {
        parameters: {
            query?: {
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The file. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/pdf": string;
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Attachments_attach: {
        parameters: {
            query?: {
                expectedRevision?: number;
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
                /** @description The file’s name. Without it, one is made from its hash and type. */
                name?: string;
                /** @description When it was added, if it is sent later. */
                occurredAt?: string;
            };
            header?: {
                /** @description Up to 200 ASCII characters. The same request with the same key is carried out once. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/octet-stream": string;
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Occurrence"];
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Attachments_download: {
        parameters: {
            query?: {
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
            };
            header?: never;
            path: {
                id: string;
                sha256: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The file. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/octet-stream": string;
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    FollowUp_correct: {
        parameters: {
            query?: {
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
            };
            header?: {
                /** @description Up to 200 ASCII characters. The same request with the same key is carried out once. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    description?: string;
                    driverLimits?: components["schemas"]["DriverLimits"] | null;
                    /** @description The revision that the caller saw; 409 if it is old. */
                    expectedRevision?: number;
                    /** @description Laid over the recorded facts, unless `type` changes. Null removes a fact. */
                    facts?: {
                        [key: string]: unknown;
                    };
                    /** @description Always refused: record a new occurrence with `replaces`. */
                    kind?: unknown;
                    location?: components["schemas"]["Location"] | null;
                    /** @description ISO 8601; without an offset, Europe/Budapest. */
                    occurredAt?: string;
                    reason: string;
                    /** @description A train number, such as 8612. */
                    train?: (string | number) | null;
                    /** @description Always refused: record a new occurrence with `replaces`. */
                    vehicle?: unknown;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Occurrence"];
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    DepotWork_defer: {
        parameters: {
            query?: {
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
            };
            header?: {
                /** @description Up to 200 ASCII characters. The same request with the same key is carried out once. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description The revision that the caller saw; 409 if it is old. */
                    expectedRevision?: number;
                    reason: string;
                    /** @description ISO 8601; without an offset, Europe/Budapest. A date alone means the end of that day. */
                    until: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Occurrence"];
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    FollowUp_addFinding: {
        parameters: {
            query?: {
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
            };
            header?: {
                /** @description Up to 200 ASCII characters. The same request with the same key is carried out once. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description The revision that the caller saw; 409 if it is old. */
                    expectedRevision?: number;
                    /** @enum {string} */
                    factor?: "causal" | "contributing" | "systemic";
                    text: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Occurrence"];
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    DepotWork_tighten: {
        parameters: {
            query?: {
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
            };
            header?: {
                /** @description Up to 200 ASCII characters. The same request with the same key is carried out once. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description The revision that the caller saw; 409 if it is old. */
                    expectedRevision?: number;
                    limits: components["schemas"]["DriverLimits"];
                    reason: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Occurrence"];
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Undoing_withdrawLimits: {
        parameters: {
            query?: {
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
            };
            header?: {
                /** @description Up to 200 ASCII characters. The same request with the same key is carried out once. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description The `at` of one of the entry’s `depotLimits`. Left out, the last. */
                    at?: string;
                    /** @description The revision that the caller saw; 409 if it is old. */
                    expectedRevision?: number;
                    reason: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Occurrence"];
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    DepotWork_permitMove: {
        parameters: {
            query?: {
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
            };
            header?: {
                /** @description Up to 200 ASCII characters. The same request with the same key is carried out once. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description The revision that the caller saw; 409 if it is old. */
                    expectedRevision?: number;
                    maxSpeedKmh: number;
                    reason: string;
                    to: string;
                    /** @description ISO 8601; without an offset, Europe/Budapest. A date alone means the end of that day. */
                    until: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Occurrence"];
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    DepotWork_revokePermit: {
        parameters: {
            query?: {
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
            };
            header?: {
                /** @description Up to 200 ASCII characters. The same request with the same key is carried out once. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description The revision that the caller saw; 409 if it is old. */
                    expectedRevision?: number;
                    reason: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Occurrence"];
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Obligations_complete: {
        parameters: {
            query?: {
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
            };
            header?: {
                /** @description Up to 200 ASCII characters. The same request with the same key is carried out once. */
                "Idempotency-Key"?: string;
            };
            path: {
                code: "written-report" | "notify-traffic-control" | "notify-fleet-control" | "notify-fire-service" | "notify-depot-officer" | "notify-power-control" | "state-un-number" | "request-catenary-isolation" | "request-technical-rescue" | "request-assistance" | "seal-vehicle" | "decide-on-site-repair" | "fix-or-request-assistance" | "inspect-train" | "inspect-wagon" | "reset-alarm-handle" | "brake-test-t" | "brake-test-e" | "brake-test-k" | "brake-test-s" | "brake-test-ep" | "recalculate-brake-percentage" | "obtain-authority" | "activate-evm" | "confirm-driver-fit" | "sufficient-braking" | "restore-reservoir-pressure" | "lower-pantograph" | "remarshal-train" | "radio-restored" | "brake-test-v" | "spot-passed" | "restore-equipment" | "repair" | "replace-extinguishers" | "reseal" | "review-correction" | "fire-investigation" | "review-breach" | "stop-train" | "inform-crew" | "notify-line-controller" | "notify-path-owner" | "notify-signalling-dispatcher" | "notify-track-dispatcher" | "record-findings" | "ready-report" | "replace-sign" | "refit-detector";
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description The vehicle has been taken out of the train. */
                    detached?: boolean;
                    /** @description The revision that the caller saw; 409 if it is old. */
                    expectedRevision?: number;
                    fitToRun?: boolean;
                    note?: string;
                    /** @description Who was told. */
                    notified?: string;
                    /** @description ISO 8601; without an offset, Europe/Budapest. */
                    occurredAt?: string;
                    /** @description They bind the train’s run. Left out, those of earlier findings stay. */
                    trainLimits?: {
                        maxSpeedKmh?: number | null;
                        /** @description The speed is per F.2. Left out unless true. */
                        speedSetElsewhere?: boolean;
                        /** @enum {string} */
                        trainTo?: "anywhere" | "destination" | "depot" | "next-station" | "nowhere";
                    };
                    /** @description The traction vehicle that was inspected, if the alarm named none. */
                    vehicle?: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Occurrence"];
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Obligations_reopen: {
        parameters: {
            query?: {
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
            };
            header?: {
                /** @description Up to 200 ASCII characters. The same request with the same key is carried out once. */
                "Idempotency-Key"?: string;
            };
            path: {
                code: "written-report" | "notify-traffic-control" | "notify-fleet-control" | "notify-fire-service" | "notify-depot-officer" | "notify-power-control" | "state-un-number" | "request-catenary-isolation" | "request-technical-rescue" | "request-assistance" | "seal-vehicle" | "decide-on-site-repair" | "fix-or-request-assistance" | "inspect-train" | "inspect-wagon" | "reset-alarm-handle" | "brake-test-t" | "brake-test-e" | "brake-test-k" | "brake-test-s" | "brake-test-ep" | "recalculate-brake-percentage" | "obtain-authority" | "activate-evm" | "confirm-driver-fit" | "sufficient-braking" | "restore-reservoir-pressure" | "lower-pantograph" | "remarshal-train" | "radio-restored" | "brake-test-v" | "spot-passed" | "restore-equipment" | "repair" | "replace-extinguishers" | "reseal" | "review-correction" | "fire-investigation" | "review-breach" | "stop-train" | "inform-crew" | "notify-line-controller" | "notify-path-owner" | "notify-signalling-dispatcher" | "notify-track-dispatcher" | "record-findings" | "ready-report" | "replace-sign" | "refit-detector";
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description The revision that the caller saw; 409 if it is old. */
                    expectedRevision?: number;
                    reason: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Occurrence"];
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Obligations_waive: {
        parameters: {
            query?: {
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
            };
            header?: {
                /** @description Up to 200 ASCII characters. The same request with the same key is carried out once. */
                "Idempotency-Key"?: string;
            };
            path: {
                code: "written-report" | "notify-traffic-control" | "notify-fleet-control" | "notify-fire-service" | "notify-depot-officer" | "notify-power-control" | "state-un-number" | "request-catenary-isolation" | "request-technical-rescue" | "request-assistance" | "seal-vehicle" | "decide-on-site-repair" | "fix-or-request-assistance" | "inspect-train" | "inspect-wagon" | "reset-alarm-handle" | "brake-test-t" | "brake-test-e" | "brake-test-k" | "brake-test-s" | "brake-test-ep" | "recalculate-brake-percentage" | "obtain-authority" | "activate-evm" | "confirm-driver-fit" | "sufficient-braking" | "restore-reservoir-pressure" | "lower-pantograph" | "remarshal-train" | "radio-restored" | "brake-test-v" | "spot-passed" | "restore-equipment" | "repair" | "replace-extinguishers" | "reseal" | "review-correction" | "fire-investigation" | "review-breach" | "stop-train" | "inform-crew" | "notify-line-controller" | "notify-path-owner" | "notify-signalling-dispatcher" | "notify-track-dispatcher" | "record-findings" | "ready-report" | "replace-sign" | "refit-detector";
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description The revision that the caller saw; 409 if it is old. */
                    expectedRevision?: number;
                    reason: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Occurrence"];
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Undoing_reassess: {
        parameters: {
            query?: {
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
            };
            header?: {
                /** @description Up to 200 ASCII characters. The same request with the same key is carried out once. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description The revision that the caller saw; 409 if it is old. */
                    expectedRevision?: number;
                    reason: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Occurrence"];
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    DepotWork_release: {
        parameters: {
            query?: {
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
            };
            header?: {
                /** @description Up to 200 ASCII characters. The same request with the same key is carried out once. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description The revision that the caller saw; 409 if it is old. */
                    expectedRevision?: number;
                    note?: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Occurrence"];
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Undoing_reopen: {
        parameters: {
            query?: {
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
            };
            header?: {
                /** @description Up to 200 ASCII characters. The same request with the same key is carried out once. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description The revision that the caller saw; 409 if it is old. */
                    expectedRevision?: number;
                    reason: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Occurrence"];
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    DepotWork_repair: {
        parameters: {
            query?: {
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
            };
            header?: {
                /** @description Up to 200 ASCII characters. The same request with the same key is carried out once. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description The revision that the caller saw; 409 if it is old. */
                    expectedRevision?: number;
                    work: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Occurrence"];
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    FollowUp_restore: {
        parameters: {
            query?: {
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
            };
            header?: {
                /** @description Up to 200 ASCII characters. The same request with the same key is carried out once. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description The revision that the caller saw; 409 if it is old. */
                    expectedRevision?: number;
                    note?: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Occurrence"];
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    FollowUp_withdraw: {
        parameters: {
            query?: {
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
            };
            header?: {
                /** @description Up to 200 ASCII characters. The same request with the same key is carried out once. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description The revision that the caller saw; 409 if it is old. */
                    expectedRevision?: number;
                    reason: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Occurrence"];
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    FollowUp_fileReport: {
        parameters: {
            query?: {
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
            };
            header?: {
                /** @description Up to 200 ASCII characters. The same request with the same key is carried out once. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    cause?: string;
                    concurrentActivity?: string;
                    damageExtent?: string;
                    /** @description The revision that the caller saw; 409 if it is old. */
                    expectedRevision?: number;
                    lineFault?: string;
                    location?: string;
                    mirelCode?: string | number;
                    mirelCodeUnavailable?: string;
                    narrative?: string;
                    necessity?: string;
                    /** @description When it was signed, if it is sent later. */
                    occurredAt?: string;
                    otherFactors?: string;
                    signalAspect?: string;
                    symptom?: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Occurrence"];
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Papers_writtenReport: {
        parameters: {
            query?: {
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The file. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/pdf": string;
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Rulebook_read: {
        parameters: {
            query?: {
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Rulebook"];
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Sessions_signIn: {
        parameters: {
            query?: {
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** Format: password */
                    password: string;
                    username: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["NewSession"];
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Sessions_current: {
        parameters: {
            query?: {
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Session"];
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Sessions_signOut: {
        parameters: {
            query?: {
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Session"];
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    CompanySignIn_redeem: {
        parameters: {
            query?: {
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    code: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["NewSession"];
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    CompanySignIn_callback: {
        parameters: {
            query?: {
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description To `/?sign-in-code=…` or `/?sign-in-error=…`. */
            303: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    CompanySignIn_start: {
        parameters: {
            query?: {
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description To the provider, or to `/?sign-in-error=unavailable`. */
            303: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    CompanySignIn_options: {
        parameters: {
            query?: {
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SignInOptions"];
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Shifts_list: {
        parameters: {
            query?: {
                /** @description The `next` of the page before. */
                after?: string;
                /** @description An account’s id, or `me`. */
                driver?: string;
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
                limit?: number;
                /** @description One or more, separated by commas: open, signed-off, abandoned. */
                state?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["ShiftSummary"][];
                        next: string | null;
                    };
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Shifts_start: {
        parameters: {
            query?: {
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
            };
            header?: {
                /** @description Up to 200 ASCII characters. The same request with the same key is carried out once. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** Format: uuid */
                    id?: string;
                    /** @description ISO 8601; without an offset, Europe/Budapest. */
                    occurredAt?: string;
                };
            };
        };
        responses: {
            /** @description Done before; nothing was written. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Shift"];
                };
            };
            /** @description Done. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Shift"];
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Shifts_get: {
        parameters: {
            query?: {
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Shift"];
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Shifts_withdrawAct: {
        parameters: {
            query?: {
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
            };
            header?: {
                /** @description Up to 200 ASCII characters. The same request with the same key is carried out once. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
                revision: number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description The revision that the caller saw; 409 if it is old. */
                    expectedRevision?: number;
                    reason: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WithdrawnAct"];
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Shifts_clearance: {
        parameters: {
            query?: {
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Clearance"];
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Shifts_handBack: {
        parameters: {
            query?: {
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
            };
            header?: {
                /** @description Up to 200 ASCII characters. The same request with the same key is carried out once. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description The revision that the caller saw; 409 if it is old. */
                    expectedRevision?: number;
                    note?: string;
                    /** @description When it was made, if it is sent later. */
                    occurredAt?: string;
                    odometerKm?: number;
                    /**
                     * @description `relieved`: the run goes on. `arrived`: it is over. `stabled`: this vehicle leaves the train.
                     * @enum {string}
                     */
                    outcome: "relieved" | "arrived" | "stabled";
                    place?: string;
                    vehicle: string;
                };
            };
        };
        responses: {
            /** @description Done before; nothing was written. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Handback"];
                };
            };
            /** @description Done. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Handback"];
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Papers_shiftReport: {
        parameters: {
            query?: {
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The file. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/pdf": string;
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Shifts_signOff: {
        parameters: {
            query?: {
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
            };
            header?: {
                /** @description Up to 200 ASCII characters. The same request with the same key is carried out once. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description The revision that the caller saw; 409 if it is old. */
                    expectedRevision?: number;
                    /** @description Why written reports stay unfiled. They become overdue. */
                    reason?: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Shift"];
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Shifts_takeOver: {
        parameters: {
            query?: {
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
            };
            header?: {
                /** @description Up to 200 ASCII characters. The same request with the same key is carried out once. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description The checks made (E.1 I 3.2.1), by name. */
                    checks?: {
                        [key: string]: boolean;
                    } | string[];
                    /** @description ISO 8601; without an offset, Europe/Budapest. */
                    expectedArrival?: string;
                    /** @description The revision that the caller saw; 409 if it is old. */
                    expectedRevision?: number;
                    /** @description A relief in person (E.1 I 3.2.2). */
                    inPerson?: boolean;
                    /** @description A light engine. True by default with no train. */
                    light?: boolean;
                    /** @description True ends that number’s run and inherits nothing; false inherits all of it. */
                    newRun?: boolean;
                    /** @description When it was made, if it is sent later. */
                    occurredAt?: string;
                    shown?: components["schemas"]["Shown"];
                    /** @description A train number, such as 8612. */
                    train?: string | number;
                    vehicle: string;
                    /** @description The other vehicles of the train, working or hauled. Left out, they are inferred. */
                    with?: string[];
                };
            };
        };
        responses: {
            /** @description Done before; nothing was written. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Takeover"];
                };
            };
            /** @description Done. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Takeover"];
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Statistics_list: {
        parameters: {
            query?: {
                /** @description The `next` of the page before. */
                after?: string;
                by?: "kind" | "type" | "series" | "vehicle" | "depot" | "month" | "mirel-code";
                /** @description ISO 8601; without an offset, Europe/Budapest. A date alone means the start of that day. */
                from?: string;
                /** @description One or more, separated by commas: log-entry, isolation, defect, fire, overhead-fault, hot-box-alarm, emergency-brake, lineside-fault, incident. */
                kind?: string;
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
                limit?: number;
                /** @description ISO 8601; without an offset, Europe/Budapest. A date alone means the end of that day. */
                to?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["Statistic"][];
                        next: string | null;
                    };
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Trains_copy: {
        parameters: {
            query?: {
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
                /** @description A train number, such as 8612. */
                train?: string | number;
                /** @description Numbers, separated by commas, that the driver may be about to take over. */
                vehicles?: string;
                /** @description Every train and vehicle that anything binds, without `statuses`. */
                whole?: "true" | "false";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TrainCopy"];
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Trains_list: {
        parameters: {
            query?: {
                /** @description The `next` of the page before. */
                after?: string;
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
                limit?: number;
                /** @description One or more, separated by commas: stop, limited, unknown, clear. */
                verdict?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["Train"][];
                        next: string | null;
                    };
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Trains_acts: {
        parameters: {
            query?: {
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
            };
            header?: never;
            path: {
                /** @description A train number, such as 8612. */
                train: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["TrainAct"][];
                        next: string | null;
                    };
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Trains_clearance: {
        parameters: {
            query?: {
                /** @description As it was then, by all that is known now. ISO 8601. */
                at?: string;
                /** @description By what had been recorded then. ISO 8601. */
                knownAt?: string;
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
            };
            header?: never;
            path: {
                /** @description A train number, such as 8612. */
                train: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Clearance"];
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Trains_endRun: {
        parameters: {
            query?: {
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
            };
            header?: {
                /** @description Up to 200 ASCII characters. The same request with the same key is carried out once. */
                "Idempotency-Key"?: string;
            };
            path: {
                /** @description A train number, such as 8612. */
                train: string | number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description When the run ended, if that was earlier. */
                    occurredAt?: string;
                    reason: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RunEnd"];
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Trains_withdrawRunEnd: {
        parameters: {
            query?: {
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
            };
            header?: {
                /** @description Up to 200 ASCII characters. The same request with the same key is carried out once. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
                /** @description A train number, such as 8612. */
                train: string | number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description The revision that the caller saw; 409 if it is old. */
                    expectedRevision?: number;
                    reason: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RunEnd"];
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Timeline_ofTrain: {
        parameters: {
            query?: {
                /** @description The `next` of the page before. */
                after?: string;
                /** @description ISO 8601; without an offset, Europe/Budapest. A date alone means the start of that day. */
                from?: string;
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
                limit?: number;
                /** @description Which end of the log comes first: `oldest`. */
                order?: "oldest" | "newest";
                /** @description ISO 8601; without an offset, Europe/Budapest. A date alone means the end of that day. */
                to?: string;
            };
            header?: never;
            path: {
                /** @description A train number, such as 8612. */
                train: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["TimelineLine"][];
                        next: string | null;
                    };
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Users_list: {
        parameters: {
            query?: {
                /** @description The `next` of the page before. */
                after?: string;
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
                limit?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["Account"][];
                        next: string | null;
                    };
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Users_create: {
        parameters: {
            query?: {
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    name: string;
                    /** Format: password */
                    password: string;
                    roles: ("driver" | "dispatcher" | "depot" | "investigator" | "admin")[];
                    username: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Account"];
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Users_read: {
        parameters: {
            query?: {
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
            };
            header?: never;
            path: {
                /** @description The account's id or username. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Account"];
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Users_change: {
        parameters: {
            query?: {
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
            };
            header?: never;
            path: {
                /** @description The account's id or username. */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    disabled?: boolean;
                    expectedRevision?: number;
                    name?: string;
                    /** Format: password */
                    password?: string;
                    roles?: ("driver" | "dispatcher" | "depot" | "investigator" | "admin")[];
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Account"];
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Users_changes: {
        parameters: {
            query?: {
                after?: number;
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
                limit?: number;
            };
            header?: never;
            path: {
                /** @description The account's id or username. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["AccountChange"][];
                        next: string | null;
                    };
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Users_changePassword: {
        parameters: {
            query?: {
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** Format: password */
                    currentPassword: string;
                    /** Format: password */
                    newPassword: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Account"];
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Vehicles_list: {
        parameters: {
            query?: {
                /** @description The `next` of the page before. */
                after?: string;
                depot?: string;
                /** @description One or more, separated by commas: fit, unknown, restricted, unfit. */
                fitness?: string;
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
                limit?: number;
                /** @description Part of a number, a former number or an alias. */
                q?: string;
                retired?: "false" | "true" | "any";
                series?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["VehicleStatus"][];
                        next: string | null;
                    };
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Register_register: {
        parameters: {
            query?: {
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
            };
            header?: {
                /** @description Up to 200 ASCII characters. The same request with the same key is carried out once. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @default [] */
                    aliases?: string[];
                    /** @default null */
                    depot?: string | null;
                    /**
                     * @description Null: the register does not say.
                     * @default null
                     */
                    equipment?: ("evm" | "mirel" | "indusi" | "etcs" | "vigilance")[] | null;
                    /** @description The number that it had before. That number’s entries bind this one, and its log goes on here. */
                    formerNumber?: string;
                    /** @description ISO 8601; without an offset, Europe/Budapest. A date alone means the end of that day. */
                    inspectionValidUntil?: string | null;
                    maxSpeedKmh: number;
                    /** @description Twelve digits, with any spaces or dashes. */
                    number: string;
                    /** @default null */
                    series?: string | null;
                };
            };
        };
        responses: {
            /** @description Done before; nothing was written. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        aliases: string[];
                        /** Format: date-time */
                        asOf: string;
                        /** @description Which occurrence and clause set each limit. */
                        causes: components["schemas"]["Cause"][];
                        depot: string | null;
                        equipment: ("evm" | "mirel" | "indusi" | "etcs" | "vigilance")[] | null;
                        formerNumber: string | null;
                        /** @description Every number that it had before, the latest first. */
                        formerNumbers: string[];
                        /** Format: date-time */
                        inspectionValidUntil: string | null;
                        limits: components["schemas"]["Limits"];
                        /** @description The design speed. What it may do today is in `limits`. */
                        maxSpeedKmh: number | null;
                        movePermits: {
                            /** Format: date-time */
                            at: string;
                            by: string;
                            maxSpeedKmh: number;
                            /** Format: uuid */
                            occurrenceId: string;
                            reason: string;
                            to: string;
                            /** Format: date-time */
                            until: string;
                        }[];
                        /** @description Twelve digits. */
                        number: string;
                        /** @description What is still owed, on closed occurrences too. */
                        obligations: components["schemas"]["Obligation"][];
                        /** @description Those that are open, deferred or repaired. */
                        occurrences: components["schemas"]["BindingOccurrence"][];
                        registered: boolean;
                        /** @description The ids of the obligations that stand before a release. */
                        releaseBlockers: string[];
                        /** @description Where a train still lists an old number: the new one, whose status this is. */
                        renumberedAs: string | null;
                        retired: boolean;
                        /** @description Of the register entry. */
                        revision: number | null;
                        series: string | null;
                        /** @description Such as of an inspection that is valid for implausibly long. */
                        warnings: components["schemas"]["Warning"][];
                    };
                };
            };
            /** @description Done. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        aliases: string[];
                        /** Format: date-time */
                        asOf: string;
                        /** @description Which occurrence and clause set each limit. */
                        causes: components["schemas"]["Cause"][];
                        depot: string | null;
                        equipment: ("evm" | "mirel" | "indusi" | "etcs" | "vigilance")[] | null;
                        formerNumber: string | null;
                        /** @description Every number that it had before, the latest first. */
                        formerNumbers: string[];
                        /** Format: date-time */
                        inspectionValidUntil: string | null;
                        limits: components["schemas"]["Limits"];
                        /** @description The design speed. What it may do today is in `limits`. */
                        maxSpeedKmh: number | null;
                        movePermits: {
                            /** Format: date-time */
                            at: string;
                            by: string;
                            maxSpeedKmh: number;
                            /** Format: uuid */
                            occurrenceId: string;
                            reason: string;
                            to: string;
                            /** Format: date-time */
                            until: string;
                        }[];
                        /** @description Twelve digits. */
                        number: string;
                        /** @description What is still owed, on closed occurrences too. */
                        obligations: components["schemas"]["Obligation"][];
                        /** @description Those that are open, deferred or repaired. */
                        occurrences: components["schemas"]["BindingOccurrence"][];
                        registered: boolean;
                        /** @description The ids of the obligations that stand before a release. */
                        releaseBlockers: string[];
                        /** @description Where a train still lists an old number: the new one, whose status this is. */
                        renumberedAs: string | null;
                        retired: boolean;
                        /** @description Of the register entry. */
                        revision: number | null;
                        series: string | null;
                        /** @description Such as of an inspection that is valid for implausibly long. */
                        warnings: components["schemas"]["Warning"][];
                    };
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Vehicles_status: {
        parameters: {
            query?: {
                /** @description As it was then, by all that is known now. ISO 8601. */
                at?: string;
                /** @description By what had been recorded then. ISO 8601. */
                knownAt?: string;
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
            };
            header?: never;
            path: {
                /** @description Twelve digits, a short form or an alias. */
                number: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["VehicleStatus"];
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Register_update: {
        parameters: {
            query?: {
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
            };
            header?: {
                /** @description Up to 200 ASCII characters. The same request with the same key is carried out once. */
                "Idempotency-Key"?: string;
            };
            path: {
                /** @description Twelve digits, a short form or an alias. */
                number: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    aliases?: string[];
                    depot?: string | null;
                    /** @description Null: the register does not say. */
                    equipment?: ("evm" | "mirel" | "indusi" | "etcs" | "vigilance")[] | null;
                    /** @description The revision that the caller saw; 409 if it is old. */
                    expectedRevision?: number;
                    /** @description Sets the number that it had before. Null undoes a renumbering. */
                    formerNumber?: string | null;
                    maxSpeedKmh?: number;
                    series?: string | null;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        aliases: string[];
                        /** Format: date-time */
                        asOf: string;
                        /** @description Which occurrence and clause set each limit. */
                        causes: components["schemas"]["Cause"][];
                        depot: string | null;
                        equipment: ("evm" | "mirel" | "indusi" | "etcs" | "vigilance")[] | null;
                        formerNumber: string | null;
                        /** @description Every number that it had before, the latest first. */
                        formerNumbers: string[];
                        /** Format: date-time */
                        inspectionValidUntil: string | null;
                        limits: components["schemas"]["Limits"];
                        /** @description The design speed. What it may do today is in `limits`. */
                        maxSpeedKmh: number | null;
                        movePermits: {
                            /** Format: date-time */
                            at: string;
                            by: string;
                            maxSpeedKmh: number;
                            /** Format: uuid */
                            occurrenceId: string;
                            reason: string;
                            to: string;
                            /** Format: date-time */
                            until: string;
                        }[];
                        /** @description Twelve digits. */
                        number: string;
                        /** @description What is still owed, on closed occurrences too. */
                        obligations: components["schemas"]["Obligation"][];
                        /** @description Those that are open, deferred or repaired. */
                        occurrences: components["schemas"]["BindingOccurrence"][];
                        registered: boolean;
                        /** @description The ids of the obligations that stand before a release. */
                        releaseBlockers: string[];
                        /** @description Where a train still lists an old number: the new one, whose status this is. */
                        renumberedAs: string | null;
                        retired: boolean;
                        /** @description Of the register entry. */
                        revision: number | null;
                        series: string | null;
                        /** @description Such as of an inspection that is valid for implausibly long. */
                        warnings: components["schemas"]["Warning"][];
                    };
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Vehicles_inspections: {
        parameters: {
            query?: {
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
            };
            header?: never;
            path: {
                /** @description Twelve digits, a short form or an alias. */
                number: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["Inspection"][];
                        next: string | null;
                    };
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Register_inspect: {
        parameters: {
            query?: {
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
            };
            header?: {
                /** @description Up to 200 ASCII characters. The same request with the same key is carried out once. */
                "Idempotency-Key"?: string;
            };
            path: {
                /** @description Twelve digits, a short form or an alias. */
                number: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description The revision that the caller saw; 409 if it is old. */
                    expectedRevision?: number;
                    /** @description ISO 8601; without an offset, Europe/Budapest. A date alone means the end of that day. */
                    validUntil: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        aliases: string[];
                        /** Format: date-time */
                        asOf: string;
                        /** @description Which occurrence and clause set each limit. */
                        causes: components["schemas"]["Cause"][];
                        depot: string | null;
                        equipment: ("evm" | "mirel" | "indusi" | "etcs" | "vigilance")[] | null;
                        formerNumber: string | null;
                        /** @description Every number that it had before, the latest first. */
                        formerNumbers: string[];
                        /** Format: date-time */
                        inspectionValidUntil: string | null;
                        limits: components["schemas"]["Limits"];
                        /** @description The design speed. What it may do today is in `limits`. */
                        maxSpeedKmh: number | null;
                        movePermits: {
                            /** Format: date-time */
                            at: string;
                            by: string;
                            maxSpeedKmh: number;
                            /** Format: uuid */
                            occurrenceId: string;
                            reason: string;
                            to: string;
                            /** Format: date-time */
                            until: string;
                        }[];
                        /** @description Twelve digits. */
                        number: string;
                        /** @description What is still owed, on closed occurrences too. */
                        obligations: components["schemas"]["Obligation"][];
                        /** @description Those that are open, deferred or repaired. */
                        occurrences: components["schemas"]["BindingOccurrence"][];
                        registered: boolean;
                        /** @description The ids of the obligations that stand before a release. */
                        releaseBlockers: string[];
                        /** @description Where a train still lists an old number: the new one, whose status this is. */
                        renumberedAs: string | null;
                        retired: boolean;
                        /** @description Of the register entry. */
                        revision: number | null;
                        series: string | null;
                        /** @description Such as of an inspection that is valid for implausibly long. */
                        warnings: components["schemas"]["Warning"][];
                    };
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Register_withdrawInspection: {
        parameters: {
            query?: {
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
            };
            header?: {
                /** @description Up to 200 ASCII characters. The same request with the same key is carried out once. */
                "Idempotency-Key"?: string;
            };
            path: {
                /** @description Twelve digits, a short form or an alias. */
                number: string;
                revision: number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description The revision that the caller saw; 409 if it is old. */
                    expectedRevision?: number;
                    reason: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        aliases: string[];
                        /** Format: date-time */
                        asOf: string;
                        /** @description Which occurrence and clause set each limit. */
                        causes: components["schemas"]["Cause"][];
                        depot: string | null;
                        equipment: ("evm" | "mirel" | "indusi" | "etcs" | "vigilance")[] | null;
                        formerNumber: string | null;
                        /** @description Every number that it had before, the latest first. */
                        formerNumbers: string[];
                        /** Format: date-time */
                        inspectionValidUntil: string | null;
                        limits: components["schemas"]["Limits"];
                        /** @description The design speed. What it may do today is in `limits`. */
                        maxSpeedKmh: number | null;
                        movePermits: {
                            /** Format: date-time */
                            at: string;
                            by: string;
                            maxSpeedKmh: number;
                            /** Format: uuid */
                            occurrenceId: string;
                            reason: string;
                            to: string;
                            /** Format: date-time */
                            until: string;
                        }[];
                        /** @description Twelve digits. */
                        number: string;
                        /** @description What is still owed, on closed occurrences too. */
                        obligations: components["schemas"]["Obligation"][];
                        /** @description Those that are open, deferred or repaired. */
                        occurrences: components["schemas"]["BindingOccurrence"][];
                        registered: boolean;
                        /** @description The ids of the obligations that stand before a release. */
                        releaseBlockers: string[];
                        /** @description Where a train still lists an old number: the new one, whose status this is. */
                        renumberedAs: string | null;
                        retired: boolean;
                        /** @description Of the register entry. */
                        revision: number | null;
                        series: string | null;
                        /** @description Such as of an inspection that is valid for implausibly long. */
                        warnings: components["schemas"]["Warning"][];
                    };
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Vehicles_log: {
        parameters: {
            query?: {
                /** @description The `next` of the page before. */
                after?: string;
                /** @description ISO 8601; without an offset, Europe/Budapest. A date alone means the start of that day. */
                from?: string;
                /** @description One or more, separated by commas: log-entry, isolation, defect, fire, overhead-fault, hot-box-alarm, emergency-brake, lineside-fault, incident. */
                kind?: string;
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
                limit?: number;
                /** @description One or more roles, separated by commas, that still owe on it. */
                owedBy?: string;
                /** @description Whether anything is still owed on it. */
                owing?: "true" | "false";
                /** @description Words, a reference, a train or vehicle number, or a Mirel code. */
                q?: string;
                /** @description Whether it is a repeat defect. */
                repeat?: "true" | "false";
                /** @description `any` keeps the depot’s work on retired vehicles, which shows otherwise only for a `vehicle` or a search. */
                retired?: "any";
                /** @description One or more, separated by commas: open, deferred, repaired, closed, withdrawn. */
                state?: string;
                /** @description ISO 8601; without an offset, Europe/Budapest. A date alone means the end of that day. */
                to?: string;
                /** @description A train number, such as 8612. */
                train?: string | number;
                type?: string;
            };
            header?: never;
            path: {
                /** @description Twelve digits, a short form or an alias. */
                number: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["Occurrence"][];
                        next: string | null;
                    };
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Papers_operatingLog: {
        parameters: {
            query?: {
                /** @description ISO 8601; without an offset, Europe/Budapest. A date alone means the start of that day. */
                from?: string;
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
                /** @description ISO 8601; without an offset, Europe/Budapest. A date alone means the end of that day. */
                to?: string;
            };
            header?: never;
            path: {
                /** @description Twelve digits, a short form or an alias. */
                number: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The file. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/pdf": string;
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Register_reinstate: {
        parameters: {
            query?: {
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
            };
            header?: {
                /** @description Up to 200 ASCII characters. The same request with the same key is carried out once. */
                "Idempotency-Key"?: string;
            };
            path: {
                /** @description Twelve digits, a short form or an alias. */
                number: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description The revision that the caller saw; 409 if it is old. */
                    expectedRevision?: number;
                    reason: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        aliases: string[];
                        /** Format: date-time */
                        asOf: string;
                        /** @description Which occurrence and clause set each limit. */
                        causes: components["schemas"]["Cause"][];
                        depot: string | null;
                        equipment: ("evm" | "mirel" | "indusi" | "etcs" | "vigilance")[] | null;
                        formerNumber: string | null;
                        /** @description Every number that it had before, the latest first. */
                        formerNumbers: string[];
                        /** Format: date-time */
                        inspectionValidUntil: string | null;
                        limits: components["schemas"]["Limits"];
                        /** @description The design speed. What it may do today is in `limits`. */
                        maxSpeedKmh: number | null;
                        movePermits: {
                            /** Format: date-time */
                            at: string;
                            by: string;
                            maxSpeedKmh: number;
                            /** Format: uuid */
                            occurrenceId: string;
                            reason: string;
                            to: string;
                            /** Format: date-time */
                            until: string;
                        }[];
                        /** @description Twelve digits. */
                        number: string;
                        /** @description What is still owed, on closed occurrences too. */
                        obligations: components["schemas"]["Obligation"][];
                        /** @description Those that are open, deferred or repaired. */
                        occurrences: components["schemas"]["BindingOccurrence"][];
                        registered: boolean;
                        /** @description The ids of the obligations that stand before a release. */
                        releaseBlockers: string[];
                        /** @description Where a train still lists an old number: the new one, whose status this is. */
                        renumberedAs: string | null;
                        retired: boolean;
                        /** @description Of the register entry. */
                        revision: number | null;
                        series: string | null;
                        /** @description Such as of an inspection that is valid for implausibly long. */
                        warnings: components["schemas"]["Warning"][];
                    };
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Register_retire: {
        parameters: {
            query?: {
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
            };
            header?: {
                /** @description Up to 200 ASCII characters. The same request with the same key is carried out once. */
                "Idempotency-Key"?: string;
            };
            path: {
                /** @description Twelve digits, a short form or an alias. */
                number: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description The revision that the caller saw; 409 if it is old. */
                    expectedRevision?: number;
                    reason: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        aliases: string[];
                        /** Format: date-time */
                        asOf: string;
                        /** @description Which occurrence and clause set each limit. */
                        causes: components["schemas"]["Cause"][];
                        depot: string | null;
                        equipment: ("evm" | "mirel" | "indusi" | "etcs" | "vigilance")[] | null;
                        formerNumber: string | null;
                        /** @description Every number that it had before, the latest first. */
                        formerNumbers: string[];
                        /** Format: date-time */
                        inspectionValidUntil: string | null;
                        limits: components["schemas"]["Limits"];
                        /** @description The design speed. What it may do today is in `limits`. */
                        maxSpeedKmh: number | null;
                        movePermits: {
                            /** Format: date-time */
                            at: string;
                            by: string;
                            maxSpeedKmh: number;
                            /** Format: uuid */
                            occurrenceId: string;
                            reason: string;
                            to: string;
                            /** Format: date-time */
                            until: string;
                        }[];
                        /** @description Twelve digits. */
                        number: string;
                        /** @description What is still owed, on closed occurrences too. */
                        obligations: components["schemas"]["Obligation"][];
                        /** @description Those that are open, deferred or repaired. */
                        occurrences: components["schemas"]["BindingOccurrence"][];
                        registered: boolean;
                        /** @description The ids of the obligations that stand before a release. */
                        releaseBlockers: string[];
                        /** @description Where a train still lists an old number: the new one, whose status this is. */
                        renumberedAs: string | null;
                        retired: boolean;
                        /** @description Of the register entry. */
                        revision: number | null;
                        series: string | null;
                        /** @description Such as of an inspection that is valid for implausibly long. */
                        warnings: components["schemas"]["Warning"][];
                    };
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Papers_statusSheet: {
        parameters: {
            query?: {
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
            };
            header?: never;
            path: {
                /** @description Twelve digits, a short form or an alias. */
                number: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The file. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/pdf": string;
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Timeline_ofVehicle: {
        parameters: {
            query?: {
                /** @description The `next` of the page before. */
                after?: string;
                /** @description ISO 8601; without an offset, Europe/Budapest. A date alone means the start of that day. */
                from?: string;
                /** @description The language of messages and PDFs; else Accept-Language decides, else hu. */
                lang?: "hu" | "en";
                limit?: number;
                /** @description Which end of the log comes first: `oldest`. */
                order?: "oldest" | "newest";
                /** @description ISO 8601; without an offset, Europe/Budapest. A date alone means the end of that day. */
                to?: string;
            };
            header?: never;
            path: {
                /** @description Twelve digits, a short form or an alias. */
                number: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["TimelineLine"][];
                        next: string | null;
                    };
                };
            };
            /** @description A problem. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
}
