-- A database of format 2, with its chart cut down to one pixel. Never edit it: add a dump for each new format.
BEGIN TRANSACTION;
CREATE TABLE "_sqlite_migrations" (
   "id" INTEGER PRIMARY KEY,
   "migration_set" TEXT,
   "name" TEXT,
   "applied_at" TEXT
);
INSERT INTO "_sqlite_migrations" VALUES(1,'epibell','m001_first_tables','2026-12-20 04:52:45.857975+00:00');
INSERT INTO "_sqlite_migrations" VALUES(2,'epibell','m002_measures_and_downloads','2026-12-20 04:52:45.867015+00:00');
INSERT INTO "_sqlite_migrations" VALUES(3,'epibell','m003_reasons_and_mutes','2026-12-20 04:52:45.883370+00:00');
INSERT INTO "_sqlite_migrations" VALUES(4,'epibell','m004_preferences_and_one_message','2026-12-20 04:52:45.921813+00:00');
INSERT INTO "_sqlite_migrations" VALUES(5,'epibell','m005_bulletins','2026-12-20 04:52:45.927209+00:00');
INSERT INTO "_sqlite_migrations" VALUES(6,'epibell','m006_pruning_and_settled_runs','2026-12-20 04:52:45.938594+00:00');
CREATE TABLE bulletins (
            dataset TEXT NOT NULL,
            step TEXT NOT NULL,
            day TEXT NOT NULL,
            edition TEXT NOT NULL,
            PRIMARY KEY (dataset, step)
        );
CREATE TABLE charts (key TEXT PRIMARY KEY, png BLOB NOT NULL);
INSERT INTO "charts" VALUES('089ad5bf4831b6758e9907db43bc5ebba2e9248a9929dad6132c49932e538278',X'89504E470D0A1A0A0000000D4948445200000001000000010100000000376EF9240000000A49444154789C636000000002000148AFA4710000000049454E44AE426082');
CREATE TABLE chats (chat TEXT PRIMARY KEY, unreachable TEXT, moved_to TEXT, muted_until TEXT, language TEXT, digest TEXT NOT NULL DEFAULT 'off', last_digest TEXT, charts INTEGER NOT NULL DEFAULT 1, quiet TEXT, report TEXT NOT NULL DEFAULT 'off', last_report TEXT);
CREATE TABLE events (
            id INTEGER PRIMARY KEY,
            dataset TEXT NOT NULL,
            date TEXT NOT NULL,
            region TEXT NOT NULL,
            rule TEXT NOT NULL,
            kind TEXT NOT NULL,
            level_before INTEGER NOT NULL,
            level_after INTEGER NOT NULL,
            figures TEXT NOT NULL,
            rule_text TEXT NOT NULL
        , reason TEXT, flags TEXT NOT NULL DEFAULT '', recorded_at TEXT);
INSERT INTO "events" VALUES(1,'covid','2021-03-14','ES-L','epg-high','firing',0,1,'{"epg": 140.0, "cases_7d": 70.0, "a14": 140.0, "rho7": 1.0}','when: epg > 100; clear: epg <= 70; confirm_days: 1; clear_days: 5; min_cases: 10; hides: epg-early-warning',NULL,'','2026-12-20T04:52:46.015203+00:00');
CREATE TABLE holds (
            id INTEGER PRIMARY KEY AUTOINCREMENT,
            dataset TEXT,
            region TEXT,
            rule TEXT,
            until TEXT NOT NULL,
            author TEXT NOT NULL,
            reason TEXT NOT NULL
        );
CREATE TABLE outbox (
            id INTEGER PRIMARY KEY,
            chat TEXT NOT NULL,
            content TEXT NOT NULL,
            chart TEXT,
            told_before TEXT,
            queued_at TEXT NOT NULL,
            status TEXT NOT NULL DEFAULT 'pending',
            attempts INTEGER NOT NULL DEFAULT 0,
            doubts INTEGER NOT NULL DEFAULT 0,
            error TEXT
        , for_admins INTEGER NOT NULL DEFAULT 0, urgent INTEGER NOT NULL DEFAULT 0, day TEXT, bulletin TEXT);
INSERT INTO "outbox" VALUES(1,'telegram:42','{"paragraphs": [{"heading": "🔴 Lleida: risk is high", "lines": ["EPG 140, above 100 since 14 March", "140 cases per 100,000 in 14 days, steady (ρ7 1.00)", "COVID-19 · data to 30 March 2021 · cases.csv · rule epg-high"]}], "buttons": [{"label": "Risk diagram", "command": "/risk ES-L covid"}, {"label": "Cases and prediction", "command": "/country ES-L covid"}, {"label": "Why?", "command": "/why ES-L covid"}], "chart": {"title": "Lleida: risk is high", "name": "2021-03-30-ES-L-alert"}, "document": false}','089ad5bf4831b6758e9907db43bc5ebba2e9248a9929dad6132c49932e538278','[["covid", "epg-high", "ES-L", ["2021-03-14", null, false]]]','2026-12-20T04:52:46.015203+00:00','pending',0,0,NULL,0,0,'2021-03-30',NULL);
CREATE TABLE problems (text TEXT PRIMARY KEY);
CREATE TABLE regions (
            source INTEGER NOT NULL REFERENCES sources ON DELETE CASCADE,
            position INTEGER NOT NULL,
            region TEXT NOT NULL,
            population REAL,
            publisher TEXT NOT NULL,
            complete_until TEXT, unit TEXT,
            PRIMARY KEY (source, position)
        );
INSERT INTO "regions" VALUES(1,0,'ES-L',100000.0,'cases.csv',NULL,'');
CREATE TABLE rule_files (name TEXT PRIMARY KEY, last_good TEXT, mistake TEXT);
CREATE TABLE rule_states (
            dataset TEXT NOT NULL,
            rule TEXT NOT NULL,
            region TEXT NOT NULL,
            watches TEXT NOT NULL,
            judged TEXT NOT NULL,
            level INTEGER NOT NULL,
            since TEXT NOT NULL,
            streak INTEGER NOT NULL, hidden INTEGER NOT NULL DEFAULT 0, heard TEXT, conditions TEXT NOT NULL DEFAULT '', reason TEXT,
            PRIMARY KEY (dataset, rule, region)
        );
INSERT INTO "rule_states" VALUES('covid','epg-high','ES-L','','2021-03-30',1,'2021-03-14',0,0,NULL,'epg > 100; epg <= 70',NULL);
INSERT INTO "rule_states" VALUES('covid','growth-onset','ES-L','','2021-03-30',0,'2021-03-14',0,0,NULL,'',NULL);
INSERT INTO "rule_states" VALUES('covid','degree-change','ES-L','degree','2021-03-30',8,'2021-03-07',0,0,NULL,'',NULL);
INSERT INTO "rule_states" VALUES('covid','epg-early-warning','ES-L','','2021-03-30',0,'2021-03-14',0,0,NULL,'',NULL);
CREATE TABLE runs (id INTEGER PRIMARY KEY, started_at TEXT NOT NULL, as_of TEXT, dataset TEXT);
INSERT INTO "runs" VALUES(1,'2026-12-20T04:52:46.015203+00:00','2021-03-30',NULL);
CREATE TABLE series (
            source INTEGER NOT NULL REFERENCES sources ON DELETE CASCADE,
            measure TEXT NOT NULL,
            counts BLOB NOT NULL,
            PRIMARY KEY (source, measure)
        );
INSERT INTO "series" VALUES(1,'cases',X'78016360000115073035026800608B0BB9');
INSERT INTO "series" VALUES(1,'cumulative_cases',X'780163600001150730C56002A5EDA0B40B94F684D27E10BA2110CA0F81F2C3A0FC48283F1ACA8F83D00E0950F144087D20094233A44068875408DD9006A10FA443E533A1F25950F96CA87C0E543E0F2A9F0FA50B20F40328DD5008E12B1441E803450E00D54C1B34');
CREATE TABLE settled (
            fingerprint TEXT NOT NULL,
            warnings TEXT NOT NULL
        );
INSERT INTO "settled" VALUES('fb7e85ca5da4efb43df63f4f772c0ff30aa4692eef63d778843a37e438339df3','[]');
CREATE TABLE sources (
            id INTEGER PRIMARY KEY,
            dataset TEXT NOT NULL,
            key TEXT NOT NULL,
            start TEXT NOT NULL,
            step INTEGER NOT NULL,
            covid INTEGER NOT NULL, counted TEXT, edition TEXT,
            UNIQUE (dataset, key)
        );
INSERT INTO "sources" VALUES(1,'covid','7d45218445a6e721','2021-03-01',1,0,'cases','{"etag": "", "last_modified": "", "sized": false, "ends_line": true, "reader": "82c7b0ef72a095be", "digest": "ec4b6bcfd302b58d4730eec38bcf0eed23c588930714c697407b7618a5549c4d", "problem": [], "disease": ""}');
CREATE TABLE subscriptions (
            chat TEXT NOT NULL,
            dataset TEXT NOT NULL,
            region TEXT NOT NULL, with_parts INTEGER NOT NULL DEFAULT 0, least_severity TEXT DEFAULT 'info', condition TEXT,
            PRIMARY KEY (chat, dataset, region)
        );
INSERT INTO "subscriptions" VALUES('telegram:42','covid','ES-L',0,'info',NULL);
CREATE TABLE told (
            chat TEXT NOT NULL,
            dataset TEXT NOT NULL,
            rule TEXT NOT NULL,
            region TEXT NOT NULL,
            since TEXT NOT NULL, level INTEGER, sure INTEGER NOT NULL DEFAULT 1,
            PRIMARY KEY (chat, dataset, rule, region)
        );
INSERT INTO "told" VALUES('telegram:42','covid','epg-high','ES-L','2021-03-14',NULL,1);
CREATE UNIQUE INDEX "idx__sqlite_migrations_migration_set_name"
    ON "_sqlite_migrations" ("migration_set", "name");
CREATE INDEX outbox_status ON outbox (status, chat);
CREATE INDEX events_place ON events (dataset, region, rule);
CREATE INDEX outbox_chat ON outbox (chat, status);
DELETE FROM "sqlite_sequence";
COMMIT;
