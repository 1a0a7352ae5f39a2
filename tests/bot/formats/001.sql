-- A database of format 1, with its chart cut down to one pixel. Never edit it: add a dump for each new format.
BEGIN TRANSACTION;
CREATE TABLE "_sqlite_migrations" (
   "id" INTEGER PRIMARY KEY,
   "migration_set" TEXT,
   "name" TEXT,
   "applied_at" TEXT
);
INSERT INTO "_sqlite_migrations" VALUES(1,'epibell','m001_first_tables','2026-12-20 02:26:48.055684+00:00');
CREATE TABLE charts (key TEXT PRIMARY KEY, png BLOB NOT NULL);
INSERT INTO "charts" VALUES('ab88ffed1d5afc2fbd7479b5924950d06403bc968a90335ce0647fa4ae42e2cf',X'89504E470D0A1A0A0000000D49484452000000010000000108000000003A7E9B550000000A49444154789C636000000002000148AFA4710000000049454E44AE426082');
CREATE TABLE chats (chat TEXT PRIMARY KEY, unreachable TEXT, moved_to TEXT);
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
        );
INSERT INTO "events" VALUES(1,'covid','2021-03-14','ES-L','epg-high','firing',0,1,'{"epg": 140.0, "cases_7d": 70.0, "a14": 140.0, "rho7": 1.0}','when: epg > 100; clear: epg <= 70; confirm_days: 1; clear_days: 5');
CREATE TABLE outbox (
            id INTEGER PRIMARY KEY,
            chat TEXT NOT NULL,
            content TEXT NOT NULL,
            chart TEXT,
            dataset TEXT,
            told_before TEXT,
            queued_at TEXT NOT NULL,
            status TEXT NOT NULL DEFAULT 'pending',
            attempts INTEGER NOT NULL DEFAULT 0,
            doubts INTEGER NOT NULL DEFAULT 0,
            error TEXT
        );
INSERT INTO "outbox" VALUES(1,'telegram:42','{"paragraphs": [{"heading": "🔴 Lleida: risk is high", "lines": ["EPG 140, above 100 since 14 March", "140 cases per 100,000 in 14 days, steady (ρ7 1.00)", "COVID-19 · data to 30 March 2021 · cases.csv · rule epg-high"]}], "buttons": [{"label": "Risk diagram", "command": "/risk ES-L covid"}, {"label": "Cases and prediction", "command": "/country ES-L covid"}], "chart": {"title": "Lleida: risk is high", "name": "2021-03-30-ES-L-alert"}}','ab88ffed1d5afc2fbd7479b5924950d06403bc968a90335ce0647fa4ae42e2cf','covid','[["epg-high", "ES-L", null]]','2026-12-20T02:26:49.872140+00:00','pending',0,0,NULL);
CREATE TABLE problems (text TEXT PRIMARY KEY);
CREATE TABLE regions (
            source INTEGER NOT NULL REFERENCES sources ON DELETE CASCADE,
            position INTEGER NOT NULL,
            region TEXT NOT NULL,
            population REAL,
            publisher TEXT NOT NULL,
            complete_until TEXT,
            PRIMARY KEY (source, position)
        );
INSERT INTO "regions" VALUES(1,0,'ES-L',100000.0,'cases.csv',NULL);
CREATE TABLE rule_states (
            dataset TEXT NOT NULL,
            rule TEXT NOT NULL,
            region TEXT NOT NULL,
            watches TEXT NOT NULL,
            judged TEXT NOT NULL,
            level INTEGER NOT NULL,
            since TEXT NOT NULL,
            streak INTEGER NOT NULL,
            PRIMARY KEY (dataset, rule, region)
        );
INSERT INTO "rule_states" VALUES('covid','epg-high','ES-L','','2021-03-30',1,'2021-03-14',0);
INSERT INTO "rule_states" VALUES('covid','growth-onset','ES-L','','2021-03-30',0,'2021-03-14',0);
INSERT INTO "rule_states" VALUES('covid','degree-change','ES-L','degree','2021-03-30',8,'2021-03-07',0);
CREATE TABLE runs (id INTEGER PRIMARY KEY, started_at TEXT NOT NULL, as_of TEXT, dataset TEXT);
INSERT INTO "runs" VALUES(1,'2026-12-20T02:26:49.872140+00:00','2021-03-30',NULL);
CREATE TABLE series (
            source INTEGER NOT NULL REFERENCES sources ON DELETE CASCADE,
            measure TEXT NOT NULL,
            counts BLOB NOT NULL,
            PRIMARY KEY (source, measure)
        );
INSERT INTO "series" VALUES(1,'cases',X'78016360000115073035026800608B0BB9');
INSERT INTO "series" VALUES(1,'cumulative_cases',X'780163600001150730C56002A5EDA0B40B94F684D27E10BA2110CA0F81F2C3A0FC48283F1ACA8F83D00E0950F144087D20094233A44068875408DD9006A10FA443E533A1F25950F96CA87C0E543E0F2A9F0FA50B20F40328DD5008E12B1441E803450E00D54C1B34');
CREATE TABLE sources (
            id INTEGER PRIMARY KEY,
            dataset TEXT NOT NULL,
            key TEXT NOT NULL,
            start TEXT NOT NULL,
            step INTEGER NOT NULL,
            covid INTEGER NOT NULL,
            UNIQUE (dataset, key)
        );
INSERT INTO "sources" VALUES(1,'covid','7d45218445a6e721','2021-03-01',1,0);
CREATE TABLE subscriptions (
            chat TEXT NOT NULL,
            dataset TEXT NOT NULL,
            region TEXT NOT NULL,
            PRIMARY KEY (chat, dataset, region)
        );
INSERT INTO "subscriptions" VALUES('telegram:42','covid','ES-L');
CREATE TABLE told (
            chat TEXT NOT NULL,
            dataset TEXT NOT NULL,
            rule TEXT NOT NULL,
            region TEXT NOT NULL,
            since TEXT NOT NULL,
            PRIMARY KEY (chat, dataset, rule, region)
        );
INSERT INTO "told" VALUES('telegram:42','covid','epg-high','ES-L','2021-03-14');
CREATE UNIQUE INDEX "idx__sqlite_migrations_migration_set_name"
    ON "_sqlite_migrations" ("migration_set", "name");
CREATE INDEX outbox_status ON outbox (status, chat);
COMMIT;
