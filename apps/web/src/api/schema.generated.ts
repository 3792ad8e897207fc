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
        /** @description RFC 9457. */
        Problem: {
            /** @description A stable name for the cause, such as `revision-conflict`. */
            code: string;
            detail: components["schemas"]["Wording"];
            errors?: {
                field: string;
                message: components["schemas"]["Wording"];
            }[];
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
                code: "written-report" | "notify-traffic-control" | "notify-fleet-control" | "notify-fire-service" | "notify-depot-officer" | "notify-power-control" | "state-un-number" | "request-catenary-isolation" | "request-technical-rescue" | "request-assistance" | "seal-vehicle" | "decide-on-site-repair" | "fix-or-request-assistance" | "inspect-train" | "inspect-wagon" | "reset-alarm-handle" | "brake-test-t" | "brake-test-e" | "brake-test-k" | "brake-test-s" | "brake-test-ep" | "recalculate-brake-percentage" | "obtain-authority" | "activate-evm" | "brake-test-v" | "restore-equipment" | "repair" | "replace-extinguishers" | "reseal" | "review-correction" | "fire-investigation" | "review-breach" | "stop-train" | "inform-crew" | "notify-line-controller" | "notify-path-owner" | "notify-signalling-dispatcher" | "notify-track-dispatcher" | "record-findings" | "ready-report" | "replace-sign" | "refit-detector";
                /** @enum {string} */
                due: "immediately" | "deadline" | "before-moving" | "after-departure" | "sign-off" | "before-release" | "next-inspection" | "when-possible";
                label: components["schemas"]["Wording"];
                /** @enum {string} */
                owner: "driver" | "depot" | "dispatcher" | "investigator";
            }[];
            settings: {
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
        Session: {
            account: components["schemas"]["Account"];
            /** Format: date-time */
            expiresAt: string;
        };
        SignInOptions: {
            oidc: {
                label: string | null;
                /** @description Where to send the browser. */
                url: string;
            } | null;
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
}
