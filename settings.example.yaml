# What each railway sets for itself. Copy this file, name the copy in FOOTPLATE_SETTINGS and restart.
# Every key is optional. A mistake stops the start, with the key and the cause.
# Nothing here can loosen a figure of the rulebooks, and each assessment records the settings it used.
#
# The lines that begin with "#> " are made-up examples. To use one, remove that mark and enter your own values.

# Printed at the head of every PDF.
operatorName: Footplate

# The speed that F.2 allows after each failure, in km/h. Footplate does not ship F.2's figures:
# take them from the edition in force. Without one, the driver is told "speed per F.2".
# With one, the figure is added as a limit beside that notice.
#> f2SpeedsKmh:
#>   evm: 15
#>   mirel: 15
#>   indusi: 15
#>   etcs: 15
#>   vigilance: 15
#>   horn: 15
#>   radio: 15

# What Mirel error codes mean, from your maintenance manual. One text, or one in each language.
#> mirelCodes:
#>   ERR15: A kód jelentése a karbantartási kézikönyvből
#>   E07:
#>     hu: A kód jelentése
#>     en: What the code means

# Further hot-box detectors, by an id of lower-case letters, digits and dashes.
# odinnyes-szekesfehervar is built in and cannot be redefined.
#> detectors:
#>   alsofalu-felsofalu:
#>     name: Alsófalu – Felsőfalu
#>     model: PHOENIX MB # optional, like section and tracks
#>     section: 123+45
#>     tracks: jobb, bal
#>     reportsTo: Felsőfalu
#>     # Where a train is stopped after a yellow or orange alarm, by its number.
#>     even: { stopAt: Felsőfalu, fallbackStops: [Hegyalja] }
#>     odd: { stopAt: Alsófalu }
#>     # Optional, in °C. These are the book's figures; a threshold may be lowered, never raised.
#>     thresholds:
#>       differenceYellowC: 50
#>       bearingOrangeC: 80
#>       bearingRedC: 100
#>       rolaBearingOrangeC: 100
#>       rolaBearingRedC: 120
#>       brakeOrangeC: 330
#>       brakeRedC: 400

# Your own instructions and vehicle handbooks. A driver finds each among the defects; see docs/company-rules.md.
#> companyRules:
#>   - id: trafo-meleg
#>     title: { hu: Túlmelegedett transzformátor, en: Overheated transformer }
#>     text: Csökkentse a teljesítményt, és figyelje az olaj hőmérsékletét. # one text, or one in each language
#>     source: Kitalált kezelési útmutató 4.2 # stands as the clause
#>     # These four are optional.
#>     series: ['431', '432']
#>     limits: { maxSpeedKmh: 60, trainTo: destination, aloneTo: depot }
#>     trainLimits: { maxSpeedKmh: 40 }
#>     owes: [inspect-train]

# The books give no figure for these two. The values shown are the defaults.
deadlines:
  # An obligation that is due immediately is overdue this long after recording (1 to 60).
  immediatelyMinutes: 5
  # A written report that belongs to no shift is overdue after this long (1 to 72).
  reportWithoutShiftHours: 12

# Company sign-in with OpenID Connect; see docs/integrations.md. It needs FOOTPLATE_PUBLIC_URL.
#> oidc:
#>   issuer: https://login.railway.example/realms/staff
#>   clientId: footplate
#>   # The environment variable that holds the secret. Or give clientSecret; a public client has neither.
#>   clientSecretEnv: OIDC_CLIENT_SECRET
#>   clientAuthentication: client_secret_basic # or client_secret_post
#>   prompt: login # or select_account
#>   label: Vállalati bejelentkezés # on the sign-in button
#>   scopes: [profile] # beside openid
#>   groupsClaim: groups # or a path, such as realm_access.roles
#>   # For each role, the groups that give it. Someone in none of them cannot sign in.
#>   roles:
#>     driver: [mozdonyvezetok]
#>     dispatcher: [forgalomiranyitok]
#>     depot: [telephely, mozdonyiranyitok]
#>     investigator: [vasutbiztonsag]
#>     admin: [footplate-admin]

# Who is told of what; see docs/integrations.md. The types are vehicle.fitness_changed, fire.recorded,
# hot_box_alarm.recorded, obligation.overdue, log.loss_noticed and log.loss_accepted. Without "types", an e-mail
# target gets them all, and a webhook the first four.
#> notifications:
#>   webhooks:
#>     - name: fleet-control # lower-case letters, digits and dashes
#>       url: https://fleet.railway.example/hooks/footplate
#>       # The environment variable that holds whsec_ and 24 to 64 random bytes in base64. Or give secret.
#>       secretEnv: FLEET_WEBHOOK_SECRET
#>   smtp:
#>     host: mail.railway.example
#>     security: starttls # or tls, or none
#>     port: 587 # unless given: 587, 465 or 25, by security
#>     username: footplate # optional, with passwordEnv or password
#>     passwordEnv: SMTP_PASSWORD
#>     from: footplate@railway.example
#>   emails:
#>     - name: duty-officer
#>       to: [ugyelet@railway.example]
#>       language: hu # or en
#>       types: [fire.recorded, hot_box_alarm.recorded]
