-- A database of format 3, from make.py. Never edit it: add one for each format.
BEGIN TRANSACTION;
CREATE TABLE "_sqlite_migrations" (
   "id" INTEGER PRIMARY KEY,
   "migration_set" TEXT,
   "name" TEXT,
   "applied_at" TEXT
);
INSERT INTO "_sqlite_migrations" VALUES(1,'epibell','m001_first_tables','2026-12-21 10:34:36.167441+00:00');
INSERT INTO "_sqlite_migrations" VALUES(2,'epibell','m002_measures_and_downloads','2026-12-21 10:34:36.168428+00:00');
INSERT INTO "_sqlite_migrations" VALUES(3,'epibell','m003_reasons_and_mutes','2026-12-21 10:34:36.174735+00:00');
INSERT INTO "_sqlite_migrations" VALUES(4,'epibell','m004_preferences_and_one_message','2026-12-21 10:34:36.184916+00:00');
INSERT INTO "_sqlite_migrations" VALUES(5,'epibell','m005_bulletins','2026-12-21 10:34:36.220691+00:00');
INSERT INTO "_sqlite_migrations" VALUES(6,'epibell','m006_pruning_and_settled_runs','2026-12-21 10:34:36.229870+00:00');
INSERT INTO "_sqlite_migrations" VALUES(7,'epibell','m007_versions','2026-12-21 10:34:36.231621+00:00');
INSERT INTO "_sqlite_migrations" VALUES(8,'epibell','m008_diseases_and_departures','2026-12-21 10:34:36.232941+00:00');
INSERT INTO "_sqlite_migrations" VALUES(9,'epibell','m009_journals','2026-12-21 10:34:36.246277+00:00');
INSERT INTO "_sqlite_migrations" VALUES(10,'epibell','m010_backlogs','2026-12-21 10:34:36.246940+00:00');
INSERT INTO "_sqlite_migrations" VALUES(11,'epibell','m011_held_messages','2026-12-21 10:34:36.248671+00:00');
CREATE TABLE backlogs (
            dataset TEXT NOT NULL,
            region TEXT NOT NULL,
            day TEXT NOT NULL,
            PRIMARY KEY (dataset, region, day)
        );
INSERT INTO "backlogs" VALUES('covid','ES-B','2024-02-08');
INSERT INTO "backlogs" VALUES('covid','ES-CT','2024-02-08');
CREATE TABLE bulletins (
            dataset TEXT NOT NULL,
            step TEXT NOT NULL,
            day TEXT NOT NULL,
            edition TEXT NOT NULL,
            PRIMARY KEY (dataset, step)
        );
INSERT INTO "bulletins" VALUES('covid','sent','2024-02-11','2024-02-11');
CREATE TABLE changes (
            source INTEGER NOT NULL REFERENCES sources ON DELETE CASCADE,
            measure TEXT NOT NULL,
            entries BLOB NOT NULL,
            PRIMARY KEY (source, measure)
        );
INSERT INTO "changes" VALUES(6,'cases',X'780163606060B8D3A3E608A4460C7D0FEA5F4234284C48031FEC21EA89A5191CA0E613497340D5114B0B40D5134B435DC300733FCC7D30FB20E65C8286DF15287D0D4ADF80D2B7A0342C5D0D75F584D2094C9E81E1473D24044769583800008DC1BF8F');
INSERT INTO "changes" VALUES(7,'cases',X'780163606060B8D7A3E608A4E034888D0C2EA0CB3F687080C8FFA807002E4A0A4E');
INSERT INTO "changes" VALUES(8,'cases',X'780163606060B8D7A3E608A4E000C1FF510F004801051A');
INSERT INTO "changes" VALUES(9,'cases',X'780163606060B8D7A3E608A4E000C1FF510F004801051A');
INSERT INTO "changes" VALUES(10,'cases',X'780163606060B8D7A3E608A4E000C1FF510F004801051A');
CREATE TABLE charts (key TEXT PRIMARY KEY, png BLOB NOT NULL);
INSERT INTO "charts" VALUES('089ad5bf4831b6758e9907db43bc5ebba2e9248a9929dad6132c49932e538278',X'89504E470D0A1A0A0000000D4948445200000001000000010100000000376EF9240000000A49444154789C636000000002000148AFA4710000000049454E44AE426082');
INSERT INTO "charts" VALUES('38523c087796e5d5dd1cf9bad1fb026781a838dd9dd2cf8af58b9f6502a46778',X'255044462D');
CREATE TABLE chats (chat TEXT PRIMARY KEY, unreachable TEXT, moved_to TEXT, muted_until TEXT, language TEXT, digest TEXT NOT NULL DEFAULT 'off', last_digest TEXT, charts INTEGER NOT NULL DEFAULT 1, quiet TEXT, report TEXT NOT NULL DEFAULT 'off', last_report TEXT, reported INTEGER NOT NULL DEFAULT 0, not_before TEXT);
INSERT INTO "chats" VALUES('email:duty@example.org',NULL,NULL,NULL,NULL,'off',NULL,1,NULL,'weekly','2024-02-11',0,'2024-02-11T08:05:00+00:00');
INSERT INTO "chats" VALUES('email:gone@example.org','550 5.1.1 No such user',NULL,NULL,'de','off',NULL,1,NULL,'off',NULL,1,NULL);
INSERT INTO "chats" VALUES('telegram:2',NULL,NULL,NULL,'ca','daily','2024-02-11',0,'22:00 10:00 Europe/Madrid','off',NULL,0,NULL);
INSERT INTO "chats" VALUES('telegram:3',NULL,NULL,'2024-02-13T08:00:00+00:00',NULL,'off',NULL,1,NULL,'off',NULL,0,NULL);
INSERT INTO "chats" VALUES('telegram:-5',NULL,'telegram:-1005',NULL,NULL,'off',NULL,1,NULL,'off',NULL,0,NULL);
INSERT INTO "chats" VALUES('telegram:4','Forbidden: bot was blocked by the user',NULL,NULL,NULL,'off',NULL,1,NULL,'off',NULL,0,NULL);
INSERT INTO "chats" VALUES('webhook:ops','ops answered 503 Service Unavailable',NULL,NULL,NULL,'off',NULL,1,NULL,'off',NULL,1,NULL);
CREATE TABLE departures (
            dataset TEXT NOT NULL,
            region TEXT NOT NULL,
            successor TEXT,
            followed INTEGER NOT NULL,
            PRIMARY KEY (dataset, region)
        );
INSERT INTO "departures" VALUES('covid','ES-HU','ES-TE',1);
INSERT INTO "departures" VALUES('covid','ES-SO',NULL,0);
CREATE TABLE diseases (
            entry TEXT NOT NULL,
            disease TEXT NOT NULL,
            position INTEGER NOT NULL,
            label TEXT NOT NULL,
            dataset TEXT NOT NULL,
            sources TEXT NOT NULL,
            PRIMARY KEY (entry, disease)
        );
INSERT INTO "diseases" VALUES('covid','covid',0,'COVID-19','covid','{"8dd692d6d8dc2544": true}');
INSERT INTO "diseases" VALUES('notifiable','salmonellosis',0,'Salmonellosis','salmonellosis','{"eda36e18fc194c39": true}');
INSERT INTO "diseases" VALUES('notifiable','measles',1,'Measles','measles','{"eda36e18fc194c39": true}');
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
        , reason TEXT, flags TEXT NOT NULL DEFAULT '', recorded_at TEXT, as_of TEXT);
INSERT INTO "events" VALUES(1,'covid','2024-01-25','ES-CT','epg-high','firing',0,1,'{"epg": 105.0, "cases_7d": 210.0, "a14": 105.0, "rho7": 1.0}','when: epg > 100; confirm_days: 1; clear_days: 1; hides: a14-high',NULL,'','2024-02-04T08:00:00+00:00',NULL);
INSERT INTO "events" VALUES(2,'covid','2024-01-25','ES-GI','epg-high','firing',0,1,'{"epg": 140.0, "cases_7d": 70.0, "a14": 140.0, "rho7": 1.0}','when: epg > 100; confirm_days: 1; clear_days: 1; hides: a14-high',NULL,'','2024-02-04T08:00:00+00:00',NULL);
INSERT INTO "events" VALUES(3,'covid','2024-01-25','ES-SO','epg-high','firing',0,1,'{"epg": 560.0, "cases_7d": 280.0, "a14": 560.0, "rho7": 1.0}','when: epg > 100; confirm_days: 1; clear_days: 1; hides: a14-high',NULL,'','2024-02-04T08:00:00+00:00',NULL);
INSERT INTO "events" VALUES(4,'covid','2024-01-25','ES-T','epg-high','firing',0,1,'{"epg": 140.0, "cases_7d": 70.0, "a14": 140.0, "rho7": 1.0}','when: epg > 100; confirm_days: 1; clear_days: 1; hides: a14-high',NULL,'','2024-02-04T08:00:00+00:00',NULL);
INSERT INTO "events" VALUES(5,'covid','2024-01-25','ES-SO','still-high','firing',0,1,'{"a14": 560.0, "cases_7d": 280.0, "rho7": 1.0, "epg": 560.0}','when: a14 > 400; confirm_days: 1; clear_days: 1; remind_days: 1',NULL,'','2024-02-04T08:00:00+00:00',NULL);
INSERT INTO "events" VALUES(6,'covid','2024-02-05','ES-SO','still-high','reminder',1,1,'{"a14": 560.0, "cases_7d": 280.0, "rho7": 1.0, "epg": 560.0}','when: a14 > 400; confirm_days: 1; clear_days: 1; remind_days: 1',NULL,'','2024-02-10T12:00:00+00:00',NULL);
INSERT INTO "events" VALUES(7,'covid','2024-02-06','ES-CT','epg-high','resolved',1,0,'{"epg": 99.0857142857, "cases_7d": 198.0, "a14": 102.0, "rho7": 0.9714285714}','when: epg > 100; confirm_days: 1; clear_days: 1; hides: a14-high','recovered','','2024-02-10T12:00:00+00:00',NULL);
INSERT INTO "events" VALUES(8,'covid','2024-02-06','ES-SO','still-high','reminder',1,1,'{"a14": 560.0, "cases_7d": 280.0, "rho7": 1.0, "epg": 560.0}','when: a14 > 400; confirm_days: 1; clear_days: 1; remind_days: 1',NULL,'','2024-02-10T12:00:00+00:00',NULL);
INSERT INTO "events" VALUES(9,'covid','2024-02-07','ES-SO','still-high','reminder',1,1,'{"a14": 560.0, "cases_7d": 280.0, "rho7": 1.0, "epg": 560.0}','when: a14 > 400; confirm_days: 1; clear_days: 1; remind_days: 1',NULL,'','2024-02-10T12:00:00+00:00',NULL);
INSERT INTO "events" VALUES(10,'covid','2024-02-08','ES-T','epg-high','resolved',1,0,'{"epg": 86.1714285714, "cases_7d": 46.0, "a14": 116.0, "rho7": 0.7428571429}','when: epg > 100; confirm_days: 1; clear_days: 1; hides: a14-high','recovered','','2024-02-10T12:00:00+00:00',NULL);
INSERT INTO "events" VALUES(11,'covid','2024-02-08','ES-SO','still-high','reminder',1,1,'{"a14": 560.0, "cases_7d": 280.0, "rho7": 1.0, "epg": 560.0}','when: a14 > 400; confirm_days: 1; clear_days: 1; remind_days: 1',NULL,'','2024-02-10T12:00:00+00:00',NULL);
INSERT INTO "events" VALUES(12,'covid','2024-02-09','ES-SO','still-high','reminder',1,1,'{"a14": 560.0, "cases_7d": 280.0, "rho7": 1.0, "epg": 560.0}','when: a14 > 400; confirm_days: 1; clear_days: 1; remind_days: 1',NULL,'','2024-02-10T12:00:00+00:00',NULL);
INSERT INTO "events" VALUES(13,'covid','2024-02-10','ES-SO','still-high','reminder',1,1,'{"a14": 560.0, "cases_7d": 280.0, "rho7": 1.0, "epg": 560.0}','when: a14 > 400; confirm_days: 1; clear_days: 1; remind_days: 1',NULL,'','2024-02-10T12:00:00+00:00',NULL);
INSERT INTO "events" VALUES(14,'covid','2024-02-11','ES-L','epg-high','firing',0,1,'{"epg": 109.2857142857, "cases_7d": 50.0, "a14": 85.0, "rho7": 1.2857142857}','when: epg > 100; confirm_days: 1; clear_days: 1; hides: a14-high',NULL,'','2024-02-11T08:00:00+00:00',NULL);
INSERT INTO "events" VALUES(15,'flu','2024-02-11','ES-L','level-change','changed',2,4,'{"level": 4.0, "cases_7d": 2340.0, "a14": 2940.0, "rho7": 2.6435589843, "epg": 7772.0634137008, "value": 2340.0, "nowcast": 2500.0}','on_change: level; confirm_days: 1; least: medium; fall_weeks: 4',NULL,'provisional','2024-02-11T08:00:00+00:00',NULL);
INSERT INTO "events" VALUES(16,'flu','2024-02-11','ES-L','season-record','firing',0,1,'{"record_share": 234.0, "cases_7d": 2340.0, "a14": 2940.0, "rho7": 2.6435589843, "epg": 7772.0634137008}','when: record_share > 100; expire: record_share < 70; confirm_days: 1; clear_days: 1',NULL,'provisional','2024-02-11T08:00:00+00:00',NULL);
INSERT INTO "events" VALUES(17,'salmonellosis','2024-02-11','ES-L','outbreak','firing',0,1,'{"expected": 5.1428571429, "upper_bound": 11.0, "by_chance": 0.0, "cases_7d": 60.0, "a14": 66.0, "rho7": 5.0, "epg": 330.0}','when: by_chance < 1; clear: days_in_a_row(by_chance > 10) >= 21; confirm_days: 1; clear_days: 1; remind_rise: 3.0',NULL,'provisional','2024-02-11T08:00:00+00:00','2024-02-11');
INSERT INTO "events" VALUES(18,'measles','2024-02-11','ES-L','measles-case','new',0,2,'{"cases": 2.0}','on_new: cases',NULL,'','2024-02-11T08:00:00+00:00','2024-02-11');
CREATE TABLE holds (
            id INTEGER PRIMARY KEY AUTOINCREMENT,
            dataset TEXT,
            region TEXT,
            rule TEXT,
            until TEXT NOT NULL,
            author TEXT NOT NULL,
            reason TEXT NOT NULL
        );
INSERT INTO "holds" VALUES(1,'covid','ES-T','epg-high','2024-02-14T08:00:00+00:00','telegram:7','The lab is reloading');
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
        , for_admins INTEGER NOT NULL DEFAULT 0, urgent INTEGER NOT NULL DEFAULT 0, day TEXT, bulletin TEXT, digest INTEGER NOT NULL DEFAULT 0);
INSERT INTO "outbox" VALUES(1,'telegram:7','{"paragraphs": [{"heading": "🛠 Impossible figures were held back", "lines": ["positivity: 140 percent in Lleida on 2024-01-21 is impossible, and is held back."]}], "buttons": [], "chart": null, "document": false, "kind": "admin", "language": "en"}',NULL,'[]','2024-02-04T08:00:00+00:00','sent',0,0,NULL,1,0,NULL,NULL,0);
INSERT INTO "outbox" VALUES(3,'email:duty@example.org','{"paragraphs": [{"heading": "COVID-19 bulletin", "lines": ["Spain: regions. Risk is high or very high in 3 of 6. Highest EPG: Soria (560), Girona (140), and Tarragona (140). Of 6 with a trend, cases are rising in 0 and falling in 0.", "4 February 2024 · data to 4 February 2024"]}], "buttons": [{"label": "No bulletin", "command": "/settings report off"}], "chart": {"title": "COVID-19 bulletin", "name": "2024-02-04-covid-bulletin"}, "document": true, "kind": "bulletin", "language": "en"}','38523c087796e5d5dd1cf9bad1fb026781a838dd9dd2cf8af58b9f6502a46778','[]','2024-02-04T08:00:00+00:00','sent',0,0,NULL,0,0,'2024-02-04','covid',0);
INSERT INTO "outbox" VALUES(4,'telegram:7','{"paragraphs": [{"heading": "🛠 Some chats cannot be reached", "lines": ["email:gone@example.org: 550 5.1.1 No such user", "Their messages are kept, and tried again by the next daily job. `epibell resend` tries at once."]}], "buttons": [], "chart": null, "document": false, "kind": "admin", "language": "en"}',NULL,'[]','2024-02-04T08:00:00+00:00','sent',0,0,NULL,1,0,NULL,NULL,0);
INSERT INTO "outbox" VALUES(5,'telegram:7','{"paragraphs": [{"heading": "🛠 epibell needs attention", "lines": ["covid: Huesca seems to be called Teruel now. To keep them as one place, add this to the source, with Teruel spelt as in the file: aliases: {Teruel: ES-HU}"]}], "buttons": [], "chart": null, "document": false, "kind": "admin", "language": "en"}',NULL,'[]','2024-02-10T12:00:00+00:00','sent',0,0,NULL,1,0,NULL,NULL,0);
INSERT INTO "outbox" VALUES(7,'slack:C1','{"paragraphs": [{"heading": "🚨 Soria: A14 is above 400 (reminder)", "lines": ["A14 560, above 400 since 25 January", "Risk is very high (EPG 560)", "560 cases per 100,000 in 14 days, steady (ρ7 1.00)", "COVID-19 · data to 10 February 2024 · covid.csv · rule still-high"]}], "buttons": [{"label": "Risk diagram", "command": "/risk ES-SO covid"}, {"label": "Cases and prediction", "command": "/country ES-SO covid"}, {"label": "Why?", "command": "/why ES-SO covid"}], "chart": {"title": "Soria: A14 is above 400 (reminder)", "name": "2024-02-10-ES-SO-alert"}, "document": false, "kind": "alert", "language": "en"}','089ad5bf4831b6758e9907db43bc5ebba2e9248a9929dad6132c49932e538278','[["covid", "still-high", "ES-SO", ["2024-01-25", null, true, true]]]','2024-02-10T12:00:00+00:00','withdrawn',1,0,'HTTP 500',0,0,'2024-02-10',NULL,0);
INSERT INTO "outbox" VALUES(8,'telegram:1','{"paragraphs": [{"heading": "⚪ Huesca is now called Teruel", "lines": ["Your subscription follows the new name.", "COVID-19"]}], "buttons": [], "chart": null, "document": false, "kind": "alert", "language": "en"}',NULL,'[["covid", "(renamed)", "ES-TE", ["2024-02-10", null, false, false]]]','2024-02-10T12:00:00+00:00','sent',0,0,NULL,0,0,'2024-02-10',NULL,0);
INSERT INTO "outbox" VALUES(9,'telegram:2','{"paragraphs": [{"heading": "🔴 Girona: risc alt", "lines": ["EPG 140, per sobre de 100 des del dia 25 de gener", "140 casos per 100.000 en 14 dies, sense canvis (ρ7 1,00)", "COVID-19 · dades fins al dia 10 de febrer de 2024 · covid.csv · regla epg-high"]}, {"heading": "🟠 Catalunya: el risc ha baixat a moderat-alt", "lines": ["EPG 90, ja no està per sobre de 100", "99 casos per 100.000 en 14 dies, sense canvis (ρ7 0,91)", "Els 419 casos del dia 8 de febrer semblen un endarreriment, i per això la majoria queda fora d’aquestes xifres.", "COVID-19 · dades fins al dia 10 de febrer de 2024 · covid.csv · regla epg-high"]}, {"heading": "El teu resum: COVID-19", "lines": ["🔴 Girona: EPG 140, sense canvis (epg-high)", "🟠 Lleida: EPG 91, sense tendència clara", "🟠 Catalunya: EPG 90, sense canvis (ajustat)", "🟡 Barcelona: EPG 70, sense canvis (ajustat)", "🟡 Tarragona: EPG 61, en ràpid descens", "COVID-19 · dades fins al dia 10 de febrer de 2024 · covid.csv"]}], "buttons": [{"label": "Risc: Girona", "command": "/risk ES-GI covid"}, {"label": "Risc: Catalunya", "command": "/risk ES-CT covid"}], "chart": null, "document": false, "kind": "alert", "language": "ca"}',NULL,'[["covid", "epg-high", "ES-CT", ["2024-01-25", null, true, false]], ["covid", "epg-high", "ES-GI", ["2024-01-25", null, false, false]]]','2024-02-10T12:00:00+00:00','sent',0,0,NULL,0,0,'2024-02-10',NULL,1);
INSERT INTO "outbox" VALUES(10,'telegram:7','{"paragraphs": [{"heading": "🛠 Counts were set aside as backlogs", "lines": ["covid: the count of 400 in Barcelona on 2024-02-08 is set aside as a backlog.", "Such a count is left out of the figures, and is put back if the next report is high too. To stop this for a dataset, set `kind: outbreak` or `repairs: false`."]}], "buttons": [], "chart": null, "document": false, "kind": "admin", "language": "en"}',NULL,'[]','2024-02-10T12:00:00+00:00','sent',0,0,NULL,1,0,NULL,NULL,0);
INSERT INTO "outbox" VALUES(11,'telegram:7','{"paragraphs": [{"heading": "🛠 epibell needs attention", "lines": ["covid: the data no longer have Soria. The subscribers are being told."]}], "buttons": [], "chart": null, "document": false, "kind": "admin", "language": "en"}',NULL,'[]','2024-02-11T08:00:00+00:00','sent',0,0,NULL,1,0,NULL,NULL,0);
INSERT INTO "outbox" VALUES(12,'email:duty@example.org','{"paragraphs": [{"heading": "🔴 Lleida: risk is high", "lines": ["EPG 109, above 100 since 11 February", "85 cases per 100,000 in 14 days, rising (ρ7 1.29)", "COVID-19 · data to 11 February 2024 · covid.csv · rule epg-high"]}], "buttons": [{"label": "Risk diagram", "command": "/risk ES-L covid"}, {"label": "Cases and prediction", "command": "/country ES-L covid"}, {"label": "Why?", "command": "/why ES-L covid"}], "chart": {"title": "Lleida: risk is high", "name": "2024-02-11-ES-L-alert"}, "document": false, "kind": "alert", "language": "en"}','089ad5bf4831b6758e9907db43bc5ebba2e9248a9929dad6132c49932e538278','[["covid", "epg-high", "ES-L", ["2024-02-11", null, false, false]]]','2024-02-11T08:00:00+00:00','pending',0,0,NULL,0,0,'2024-02-11',NULL,0);
INSERT INTO "outbox" VALUES(14,'slack:C1','{"paragraphs": [{"heading": "🔴 Lleida: risk is high", "lines": ["EPG 109, above 100 since 11 February", "85 cases per 100,000 in 14 days, rising (ρ7 1.29)", "COVID-19 · data to 11 February 2024 · covid.csv · rule epg-high"]}, {"heading": "⚪ Soria is no longer in the data", "lines": ["This is no all-clear. You will get no more alerts for it.", "COVID-19"]}], "buttons": [{"label": "Risk diagram", "command": "/risk ES-L covid"}, {"label": "Cases and prediction", "command": "/country ES-L covid"}, {"label": "Why?", "command": "/why ES-L covid"}], "chart": {"title": "Lleida: risk is high", "name": "2024-02-11-ES-L-alert"}, "document": false, "kind": "alert", "language": "en"}','089ad5bf4831b6758e9907db43bc5ebba2e9248a9929dad6132c49932e538278','[["covid", "(no reports)", "ES-SO", ["2024-02-11", null, false, false]], ["covid", "epg-high", "ES-L", ["2024-02-11", null, false, false]]]','2024-02-10T12:00:00+00:00','pending',3,0,'HTTP 500',0,0,'2024-02-11',NULL,0);
INSERT INTO "outbox" VALUES(15,'telegram:-1005','{"paragraphs": [{"heading": "🚨 2 new cases of measles in Lleida", "lines": ["In the week to 11 February", "Measles · data to 11 February 2024 · notifiable.csv · rule measles-case"]}], "buttons": [{"label": "Seen and usual", "command": "/risk ES-L measles"}, {"label": "Recent cases", "command": "/country ES-L measles"}, {"label": "Why?", "command": "/why ES-L measles"}], "chart": null, "document": false, "kind": "alert", "language": "en"}',NULL,'[["measles", "measles-case", "ES-L", ["2024-02-11", 0, true, false]]]','2024-02-11T08:00:00+00:00','sent',0,0,NULL,0,1,'2024-02-11',NULL,0);
INSERT INTO "outbox" VALUES(16,'telegram:1','{"paragraphs": [{"heading": "🚨 2 new cases of measles in Lleida", "lines": ["In the week to 11 February", "Measles · data to 11 February 2024 · notifiable.csv · rule measles-case"]}, {"heading": "⚠️ 60 cases of salmonellosis in Lleida, where up to 11 would be usual", "lines": ["In the week to 11 February, when about 5 were expected", "Salmonellosis · provisional data to 11 February 2024 · notifiable.csv · rule outbreak"]}, {"heading": "🔴 Lleida: risk is high", "lines": ["EPG 109, above 100 since 11 February", "85 cases per 100,000 in 14 days, rising (ρ7 1.29)", "COVID-19 · data to 11 February 2024 · covid.csv · rule epg-high"]}, {"heading": "🔴 Lleida: influenza is very high, above any earlier season", "lines": ["Up from medium", "2,340 cases in 7 days (2,340 per 100,000), rising fast", "That will be about 2,500 cases once late reports are in", "No sign yet that the peak has passed", "Influenza · provisional data to 11 February 2024 · flu.csv · rules season-record, level-change"]}], "buttons": [{"label": "Measles: Lleida", "command": "/risk ES-L measles"}, {"label": "Salmonellosis: Lleida", "command": "/risk ES-L salmonellosis"}, {"label": "Risk: Lleida", "command": "/risk ES-L covid"}, {"label": "Risk: Lleida", "command": "/risk ES-L flu"}], "chart": {"title": "60 cases of salmonellosis in Lleida, where up to 11 would be usual", "name": "2024-02-11-ES-L-alert"}, "document": false, "kind": "alert", "language": "en"}','089ad5bf4831b6758e9907db43bc5ebba2e9248a9929dad6132c49932e538278','[["covid", "epg-high", "ES-L", ["2024-02-11", null, false, false]], ["flu", "level-change", "ES-L", ["2024-02-11", 2, true, false]], ["flu", "season-record", "ES-L", ["2024-02-11", null, false, false]], ["salmonellosis", "outbreak", "ES-L", ["2024-02-11", null, false, false]], ["measles", "measles-case", "ES-L", ["2024-02-11", 0, true, false]]]','2024-02-11T08:00:00+00:00','sent',0,0,NULL,0,1,'2024-02-11',NULL,0);
INSERT INTO "outbox" VALUES(17,'telegram:2','{"paragraphs": [{"heading": "🔴 Lleida: risc alt", "lines": ["EPG 109, per sobre de 100 des del dia 11 de febrer", "85 casos per 100.000 en 14 dies, en augment (ρ7 1,29)", "COVID-19 · dades fins al dia 11 de febrer de 2024 · covid.csv · regla epg-high"]}, {"heading": "El teu resum: COVID-19", "lines": ["🔴 Girona: EPG 140, sense canvis (epg-high)", "🔴 Lleida: EPG 109, en augment (epg-high)", "🟠 Catalunya: EPG 91, sense canvis (ajustat)", "🟡 Barcelona: EPG 70, sense canvis (ajustat)", "🟡 Tarragona: EPG 52, en ràpid descens", "COVID-19 · dades fins al dia 11 de febrer de 2024 · covid.csv"]}], "buttons": [{"label": "Diagrama de risc", "command": "/risk ES-L covid"}, {"label": "Casos i predicció", "command": "/country ES-L covid"}, {"label": "Per què?", "command": "/why ES-L covid"}], "chart": null, "document": false, "kind": "alert", "language": "ca"}',NULL,'[["covid", "epg-high", "ES-L", ["2024-02-11", null, false, false]]]','2024-02-11T08:00:00+00:00','pending',0,0,NULL,0,0,'2024-02-11',NULL,1);
INSERT INTO "outbox" VALUES(19,'telegram:6','{"paragraphs": [{"heading": "⚠️ 60 cases of salmonellosis in Lleida, where up to 11 would be usual", "lines": ["In the week to 11 February, when about 5 were expected", "Salmonellosis · provisional data to 11 February 2024 · notifiable.csv · rule outbreak"]}], "buttons": [{"label": "Seen and usual", "command": "/risk ES-L salmonellosis"}, {"label": "Recent cases", "command": "/country ES-L salmonellosis"}, {"label": "Why?", "command": "/why ES-L salmonellosis"}], "chart": {"title": "60 cases of salmonellosis in Lleida, where up to 11 would be usual", "name": "2024-02-11-ES-L-alert"}, "document": false, "kind": "alert", "language": "en"}','089ad5bf4831b6758e9907db43bc5ebba2e9248a9929dad6132c49932e538278','[["salmonellosis", "outbreak", "ES-L", ["2024-02-11", null, false, false]]]','2024-02-11T08:00:00+00:00','unsure',2,2,'httpx.RemoteProtocolError: Server disconnected without sending a response.',0,0,'2024-02-11',NULL,0);
INSERT INTO "outbox" VALUES(20,'telegram:8','{"paragraphs": [{"heading": "🔴 Lleida: influenza is very high, above any earlier season", "lines": ["Up from medium", "2,340 cases in 7 days (2,340 per 100,000), rising fast", "That will be about 2,500 cases once late reports are in", "No sign yet that the peak has passed", "Influenza · provisional data to 11 February 2024 · flu.csv · rules season-record, level-change"]}], "buttons": [{"label": "Against earlier years", "command": "/risk ES-L flu"}, {"label": "Cases and prediction", "command": "/country ES-L flu"}, {"label": "Why?", "command": "/why ES-L flu"}], "chart": {"title": "Lleida: influenza is very high, above any earlier season", "name": "2024-02-11-ES-L-alert"}, "document": false, "kind": "alert", "language": "en"}','089ad5bf4831b6758e9907db43bc5ebba2e9248a9929dad6132c49932e538278','[["flu", "level-change", "ES-L", ["2024-02-11", 2, true, false]], ["flu", "season-record", "ES-L", ["2024-02-11", null, false, false]]]','2024-02-11T08:00:00+00:00','failed',0,0,'Something unheard of',0,0,'2024-02-11',NULL,0);
INSERT INTO "outbox" VALUES(21,'webhook:ops','{"paragraphs": [{"heading": "🚨 2 new cases of measles in Lleida", "lines": ["In the week to 11 February", "Measles · data to 11 February 2024 · notifiable.csv · rule measles-case"]}, {"heading": "⚠️ 60 cases of salmonellosis in Lleida, where up to 11 would be usual", "lines": ["In the week to 11 February, when about 5 were expected", "Salmonellosis · provisional data to 11 February 2024 · notifiable.csv · rule outbreak"]}], "buttons": [{"label": "Measles: Lleida", "command": "/risk ES-L measles"}, {"label": "Salmonellosis: Lleida", "command": "/risk ES-L salmonellosis"}], "chart": {"title": "60 cases of salmonellosis in Lleida, where up to 11 would be usual", "name": "2024-02-11-ES-L-alert"}, "document": false, "kind": "alert", "language": "en", "records": {"events": [{"dataset": "salmonellosis", "disease": "Salmonellosis", "region": "ES-L", "name": "Lleida", "measure": "cases", "unit": null, "source": "notifiable.csv", "rule": "outbreak", "rule_text": "when: by_chance < 1; clear: days_in_a_row(by_chance > 10) >= 21; confirm_days: 1; clear_days: 1; remind_rise: 3.0", "severity": "warning", "kind": "firing", "date": "2024-02-11", "as_of": "2024-02-11", "values": {"by_chance": 0.0, "expected": 5.1428571429, "upper_bound": 11, "value": 60, "cases_7d": 60, "weekly_rate": 60.0, "a14": 66.0, "rho7": 5.0, "epg": 330.0, "trend": "rising fast"}, "flags": ["provisional"], "latest": {"date": "2024-02-11", "values": {"by_chance": 0.0, "expected": 5.1428571429, "upper_bound": 11, "value": 60, "cases_7d": 60, "weekly_rate": 60.0, "a14": 66.0, "rho7": 5.0, "epg": 330.0, "trend": "rising fast"}, "flags": ["provisional"], "alerts_on": ["outbreak"]}}, {"dataset": "measles", "disease": "Measles", "region": "ES-L", "name": "Lleida", "measure": "cases", "unit": null, "source": "notifiable.csv", "rule": "measles-case", "rule_text": "on_new: cases", "severity": "critical", "kind": "new", "date": "2024-02-11", "as_of": "2024-02-11", "values": {"cases": 2}, "flags": [], "from": 0, "to": 2, "latest": {"date": "2024-02-11", "values": {"value": 2, "cases_7d": 2, "weekly_rate": 2.0, "a14": 2.0, "rho7": 1.640670712, "epg": 3.281341424, "trend": null, "expected": 0.0, "upper_bound": 0}, "flags": ["few-cases", "provisional"], "alerts_on": []}}], "places": []}}','089ad5bf4831b6758e9907db43bc5ebba2e9248a9929dad6132c49932e538278','[["salmonellosis", "outbreak", "ES-L", ["2024-02-11", null, false, false]], ["measles", "measles-case", "ES-L", ["2024-02-11", 0, true, false]]]','2024-02-11T08:00:00+00:00','pending',3,0,'ops answered 503 Service Unavailable',0,1,'2024-02-11',NULL,0);
INSERT INTO "outbox" VALUES(22,'email:duty@example.org','{"paragraphs": [{"heading": "COVID-19 bulletin", "lines": ["Spain: regions. Risk is high or very high in 2 of 5. Highest EPG: Girona (140), Lleida (109), and Barcelona (70). Of 5 with a trend, cases are rising in 1 and falling in 1. Fastest growth, by ρ7: Lleida (1.29).", "11 February 2024 · data to 11 February 2024"]}], "buttons": [{"label": "No bulletin", "command": "/settings report off"}], "chart": {"title": "COVID-19 bulletin", "name": "2024-02-11-covid-bulletin"}, "document": true, "kind": "bulletin", "language": "en"}','38523c087796e5d5dd1cf9bad1fb026781a838dd9dd2cf8af58b9f6502a46778','[]','2024-02-11T08:00:00+00:00','pending',0,0,NULL,0,0,'2024-02-11','covid',0);
INSERT INTO "outbox" VALUES(23,'telegram:7','{"paragraphs": [{"heading": "🛠 Some messages could not be delivered", "lines": ["Telegram: 1 × Something unheard of"]}], "buttons": [], "chart": null, "document": false, "kind": "admin", "language": "en"}',NULL,'[]','2024-02-11T08:00:00+00:00','sent',0,0,NULL,1,0,NULL,NULL,0);
INSERT INTO "outbox" VALUES(26,'telegram:7','{"paragraphs": [{"heading": "🛠 epibell needs attention", "lines": ["positivity.csv: no such file."]}], "buttons": [], "chart": null, "document": false, "kind": "admin", "language": "en"}',NULL,'[]','2024-02-11T08:00:00+00:00','sent',0,0,NULL,1,0,NULL,NULL,0);
INSERT INTO "outbox" VALUES(27,'email:gone@example.org','{"paragraphs": [{"heading": "🔴 Girona: Risiko hoch", "lines": ["EPG 140, seit dem 25. Januar über 100", "140 Fälle pro 100.000 in 14 Tagen, gleichbleibend (ρ7 1,00)", "COVID-19 · Daten bis 11. Februar 2024 · covid.csv · Regel epg-high"]}], "buttons": [{"label": "Risikodiagramm", "command": "/risk ES-GI covid"}, {"label": "Fälle und Prognose", "command": "/country ES-GI covid"}, {"label": "Warum?", "command": "/why ES-GI covid"}], "chart": {"title": "Girona: Risiko hoch", "name": "2024-02-11-ES-GI-alert"}, "document": false, "kind": "alert", "language": "de"}','089ad5bf4831b6758e9907db43bc5ebba2e9248a9929dad6132c49932e538278','[["covid", "epg-high", "ES-GI", ["2024-01-25", null, false, false]]]','2024-02-04T08:00:00+00:00','held',0,0,'550 5.1.1 No such user',0,0,'2024-02-11',NULL,0);
INSERT INTO "outbox" VALUES(28,'telegram:4','{"paragraphs": [{"heading": "🔴 Lleida: risk is high", "lines": ["EPG 109, above 100 since 11 February", "85 cases per 100,000 in 14 days, rising (ρ7 1.29)", "COVID-19 · data to 11 February 2024 · covid.csv · rule ★ epg > 100"]}], "buttons": [{"label": "Risk diagram", "command": "/risk ES-L covid"}, {"label": "Cases and prediction", "command": "/country ES-L covid"}, {"label": "Why?", "command": "/why ES-L covid"}], "chart": {"title": "Lleida: risk is high", "name": "2024-02-11-ES-L-alert"}, "document": false, "kind": "alert", "language": "en"}','089ad5bf4831b6758e9907db43bc5ebba2e9248a9929dad6132c49932e538278','[["covid", "\u2605 epg > 100", "ES-L", ["2024-02-11", null, false, false]]]','2024-02-11T08:00:00+00:00','held',0,0,'Forbidden: bot was blocked by the user',0,0,'2024-02-11',NULL,0);
INSERT INTO "outbox" VALUES(29,'telegram:7','{"paragraphs": [{"heading": "🛠 Some chats cannot be reached", "lines": ["webhook:ops: ops answered 503 Service Unavailable", "Their messages are kept, and tried again by the next daily job. `epibell resend` tries at once."]}], "buttons": [], "chart": null, "document": false, "kind": "admin", "language": "en"}',NULL,'[]','2024-02-11T08:00:00+00:00','sent',0,0,NULL,1,0,NULL,NULL,0);
INSERT INTO "outbox" VALUES(30,'telegram:7','{"paragraphs": [{"heading": "🛠 Some messages could not be delivered", "lines": ["Telegram: 1 × httpx.RemoteProtocolError: Server disconnected without sending a response."]}], "buttons": [], "chart": null, "document": false, "kind": "admin", "language": "en"}',NULL,'[]','2024-02-11T08:00:00+00:00','sent',0,0,NULL,1,0,NULL,NULL,0);
INSERT INTO "outbox" VALUES(31,'telegram:7','{"paragraphs": [{"heading": "🛠 The rules file has a mistake", "lines": ["rules.yaml:1: rule ''broken'' needs either `when` or `on_change`, and not both. Or `on_new: cases`.", "The last good rules stay in force."]}], "buttons": [], "chart": null, "document": false, "kind": "admin", "language": "en"}',NULL,'[]','2024-02-11T08:00:00+00:00','pending',0,0,NULL,1,0,NULL,NULL,0);
CREATE TABLE problems (text TEXT PRIMARY KEY);
INSERT INTO "problems" VALUES('positivity.csv: no such file.');
CREATE TABLE regions (
            source INTEGER NOT NULL REFERENCES sources ON DELETE CASCADE,
            position INTEGER NOT NULL,
            region TEXT NOT NULL,
            population REAL,
            publisher TEXT NOT NULL,
            complete_until TEXT, unit TEXT, notes TEXT,
            PRIMARY KEY (source, position)
        );
INSERT INTO "regions" VALUES(6,0,'ES-L',100000.0,'covid.csv',NULL,'',NULL);
INSERT INTO "regions" VALUES(6,1,'ES-GI',100000.0,'covid.csv',NULL,'',NULL);
INSERT INTO "regions" VALUES(6,2,'ES-T',100000.0,'covid.csv',NULL,'',NULL);
INSERT INTO "regions" VALUES(6,3,'ES-B',100000.0,'covid.csv',NULL,'',NULL);
INSERT INTO "regions" VALUES(6,4,'ES-TE',100000.0,'covid.csv',NULL,'',NULL);
INSERT INTO "regions" VALUES(7,0,'ES-L',100000.0,'flu.csv',NULL,'',NULL);
INSERT INTO "regions" VALUES(8,0,'ES-L',100000.0,'notifiable.csv',NULL,'',NULL);
INSERT INTO "regions" VALUES(9,0,'ES-L',100000.0,'notifiable.csv',NULL,'',NULL);
INSERT INTO "regions" VALUES(10,0,'ES-L',100000.0,'positivity.csv','2024-02-04','percent','{"late": null, "impossible": [["2024-01-21", 140.0]]}');
CREATE TABLE rule_files (name TEXT PRIMARY KEY, last_good TEXT, mistake TEXT);
INSERT INTO "rule_files" VALUES('rules.yaml','rules:
  - {name: epg-high, when: epg > 100, hides: [a14-high], datasets: [covid], severity: warning}
  - {name: a14-high, when: a14 > 84, confirm_days: 3, datasets: [covid], regions: [Lleida, Girona]}
  - {name: still-high, when: a14 > 400, remind_days: 1, datasets: [covid], severity: critical}
  - {name: level-change, on_change: level, least: medium, fall_weeks: 4, datasets: [flu]}
  - {name: season-record, when: record_share > 100, expire: record_share < 70, datasets: [flu]}
  - name: outbreak
    when: by_chance < 1
    clear: days_in_a_row(by_chance > 10) >= 21
    remind_rise: 3
    datasets: [salmonellosis]
  - {name: measles-case, on_new: cases, datasets: [measles], severity: critical}
','rules.yaml:1: rule ''broken'' needs either `when` or `on_change`, and not both. Or `on_new: cases`.');
CREATE TABLE rule_states (
            dataset TEXT NOT NULL,
            rule TEXT NOT NULL,
            region TEXT NOT NULL,
            watches TEXT NOT NULL,
            judged TEXT NOT NULL,
            level INTEGER NOT NULL,
            since TEXT NOT NULL,
            streak INTEGER NOT NULL, hidden INTEGER NOT NULL DEFAULT 0, heard TEXT, conditions TEXT NOT NULL DEFAULT '', reason TEXT, noticed REAL, journal BLOB NOT NULL DEFAULT x'',
            PRIMARY KEY (dataset, rule, region)
        );
INSERT INTO "rule_states" VALUES('flu','level-change','ES-L','level','2024-02-11',4,'2024-02-11',0,0,NULL,'',NULL,NULL,X'');
INSERT INTO "rule_states" VALUES('flu','season-record','ES-L','','2024-02-11',1,'2024-02-11',0,0,NULL,'record_share > 100; record_share < 70',NULL,NULL,X'');
INSERT INTO "rule_states" VALUES('salmonellosis','outbreak','ES-L','','2024-02-11',1,'2024-02-11',0,0,NULL,'by_chance < 1; days_in_a_row(by_chance > 10) >= 21',NULL,60.0,X'');
INSERT INTO "rule_states" VALUES('measles','measles-case','ES-L','cases','2024-02-11',1,'2024-02-11',0,0,'2022-12-18','',NULL,NULL,X'6F460B00000000000200000000000000');
INSERT INTO "rule_states" VALUES('covid','epg-high','ES-B','','2024-02-11',0,'2024-01-25',0,0,NULL,'',NULL,NULL,X'');
INSERT INTO "rule_states" VALUES('covid','epg-high','ES-CT','','2024-02-11',0,'2024-02-06',0,0,NULL,'','recovered',NULL,X'');
INSERT INTO "rule_states" VALUES('covid','epg-high','ES-GI','','2024-02-11',1,'2024-01-25',0,0,NULL,'epg > 100',NULL,NULL,X'');
INSERT INTO "rule_states" VALUES('covid','epg-high','ES-L','','2024-02-11',1,'2024-02-11',0,0,NULL,'epg > 100',NULL,NULL,X'');
INSERT INTO "rule_states" VALUES('covid','epg-high','ES-SO','','2024-02-10',1,'2024-01-25',0,0,NULL,'epg > 100',NULL,NULL,X'');
INSERT INTO "rule_states" VALUES('covid','epg-high','ES-T','','2024-02-11',0,'2024-02-08',0,0,NULL,'','recovered',NULL,X'');
INSERT INTO "rule_states" VALUES('covid','epg-high','ES-TE','','2024-02-11',0,'2024-01-25',0,0,NULL,'',NULL,NULL,X'');
INSERT INTO "rule_states" VALUES('covid','a14-high','ES-GI','','2024-02-11',1,'2024-01-27',0,1,NULL,'a14 > 84',NULL,NULL,X'');
INSERT INTO "rule_states" VALUES('covid','a14-high','ES-L','','2024-02-11',0,'2024-01-25',1,0,NULL,'',NULL,NULL,X'');
INSERT INTO "rule_states" VALUES('covid','still-high','ES-B','','2024-02-11',0,'2024-01-25',0,0,NULL,'',NULL,NULL,X'');
INSERT INTO "rule_states" VALUES('covid','still-high','ES-CT','','2024-02-11',0,'2024-01-25',0,0,NULL,'',NULL,NULL,X'');
INSERT INTO "rule_states" VALUES('covid','still-high','ES-GI','','2024-02-11',0,'2024-01-25',0,0,NULL,'',NULL,NULL,X'');
INSERT INTO "rule_states" VALUES('covid','still-high','ES-L','','2024-02-11',0,'2024-01-25',0,0,NULL,'',NULL,NULL,X'');
INSERT INTO "rule_states" VALUES('covid','still-high','ES-SO','','2024-02-10',1,'2024-01-25',0,0,NULL,'a14 > 400',NULL,NULL,X'');
INSERT INTO "rule_states" VALUES('covid','still-high','ES-T','','2024-02-11',0,'2024-01-25',0,0,NULL,'',NULL,NULL,X'');
INSERT INTO "rule_states" VALUES('covid','still-high','ES-TE','','2024-02-11',0,'2024-01-25',0,0,NULL,'',NULL,NULL,X'');
INSERT INTO "rule_states" VALUES('covid','★ epg > 100','ES-L','','2024-02-11',1,'2024-02-11',0,0,NULL,'epg > 100',NULL,NULL,X'');
CREATE TABLE runs (id INTEGER PRIMARY KEY, started_at TEXT NOT NULL, as_of TEXT, dataset TEXT);
INSERT INTO "runs" VALUES(1,'2024-02-04T08:00:00+00:00',NULL,NULL);
INSERT INTO "runs" VALUES(2,'2024-02-10T12:00:00+00:00',NULL,NULL);
INSERT INTO "runs" VALUES(3,'2024-02-11T08:00:00+00:00',NULL,NULL);
INSERT INTO "runs" VALUES(4,'2024-02-11T08:00:00+00:00',NULL,NULL);
INSERT INTO "runs" VALUES(5,'2024-02-11T08:00:00+00:00','2024-02-11','covid');
CREATE TABLE series (
            source INTEGER NOT NULL REFERENCES sources ON DELETE CASCADE,
            measure TEXT NOT NULL,
            counts BLOB NOT NULL,
            PRIMARY KEY (source, measure)
        );
INSERT INTO "series" VALUES(6,'cases',X'780163600001110730356C6915A8FF4669483C0FF5701080C627A9F4704DE795D0F0C0E53F06A83C075AB80D5F71003C65354A');
INSERT INTO "series" VALUES(6,'cumulative_cases',X'7801DD94CD4A42511485F7B007F00144A29148482011CAD1A208CDFC177FA85B94924565BDC0EEAD1A9E47B98F22B6BFDDC09153BD938F75D719AC757EB6C8FACB843FC8212CC013780A2B46ADA22FD097E86B741DDD348616FFDBC6D8C1EFE1F7F107F843FC11FE187F823FC5BFC3BF87893185FA603A3E1AE5C9189ED1DED77BD24FE825F4117A28F985DC4A5E21A7924F3CD79639746679E29C5C2FE45C18F515FF0DFF1DFF037E1A53A84BD3D92F6384C9B7E9FF73DED1DE4A7FA1BF42A17FF07D8011EEEB3DFF55CE1F1EFC983E86229C7B06E6E011CCC322F47B51429FC1320CB006CF8DBA310FF40ADFDF91CF8506EB6FE0ADD1E784F83B634E280C5DD6F1FE22D48DF921C3B0022074820D');
INSERT INTO "series" VALUES(7,'cases',X'7801D5D1CF0A01511406F0FB08B3B4B4906421B299A45C2B949295923236222989441617C5903FAF30799279044B4B8FE011C4F79D8D8D9589D9FC3A77FE9C33E753EA7945F48BAF1B659F384DD33CD455E8B4A03580FE0C5E573CDFC1E211864ED0DE436F0D2D03F508DEDAD0D4A02A509B26A8CC19D45E7EA58FFC778C7B48D11CAD40D3845E1F5A53785B42BD657D8036F3B9301F778373B5809731EB2EAD4353629DA1928FCCF72B7B0B6A8EF77C92DC4B9696A16940DD83CE04DEB9EF8ECB73E6A3998FC35AEECBF3F2BE7C4FBEAFD84F497F9947F2917983DACFA73E32D79FEA0F915B780EFD252C9EF50317016C64');
INSERT INTO "series" VALUES(7,'cumulative_cases',X'78012DD04D4854511887F18B2082A4E52081343010232885160AA9A85C1A29044D2C9D9209711017E922825C08661724A885A0468454A060B5B085A30C8963754524CCEFAFC48D192262A91803169920DDFF73373F9E97C3E19ED730FE7F5ED3C1C8C6422CC262BC26AD72BA82F6D3557480AE96668DEC0ED2B5749D5CBFC3FC9EDC6F92C62379A143BA5F4857AFECED93E190CC0FCB5343D2352CFD119930221BB00B4368E3242EE337DCC6281E61DC07DD9B846730153331177D588A3731880DD8880FF1093EC557F8164318C1719CC555DCC05DFC8D311FF58E44F4602136E35FDCFAA4F323B6FC312A5BC6E4ED7147ABECB3744F68FEEC8B7C3DA9F98D29F91E7F4A23765AE75CD24A410F7A311D33300B73B0002FE3552CC172F463006BB00EEBF12EDEC7266CC1567C8C6DD889CFF125F6E01BECC37E0C4B2382A338812B18C5F333DA5B1756CC6ABFB9738EF63FDC9A577F5F90538B8E46FB92A3E559563F90D6203D876BB889DBB823ED3D69FEA2A3F401FD873EA48F68E3ABFE27469AB1741C1D4F9FA04FD24974327D9A4E41377AF02CA6621A9EC30CBC88D97809F3B0004DF4E1152CC6122CC3EB5889B73080D518C477D276AF683F0378B86A1E035F323063');
INSERT INTO "series" VALUES(8,'cases',X'780163600001010730C52002A525A0F4A838245C867A38F8390000DAF2143F');
INSERT INTO "series" VALUES(8,'cumulative_cases',X'78012DCAC90942311845E1946009C1024470E34A2282088238E0808AC679D6A70BD729E59592122C21A588DE93CDC7F96F8CF9BD82FB638A58C20A56B18675191AD8C4167B1B3BD895AE27631F07EC43194638669F4837C519FB5C9A052EA5F532A15FB1AF6544B75127CCB76ABBE31F86BDDA1C648EFEA84E184E6A779611FD456DAF324777539BBB0C681FEA84E58C1D13DAA7EE197EB0F0D2DD63C4F0765F42003B76');
INSERT INTO "series" VALUES(9,'cases',X'7801636018052320041C0002280041');
INSERT INTO "series" VALUES(9,'cumulative_cases',X'7801636018052320041C0002280041');
INSERT INTO "series" VALUES(10,'cases',X'7801636000010507304532FDA31E973E00C6EF0538');
INSERT INTO "series" VALUES(10,'cumulative_cases',X'780163600001050730C56000A52DA0B403947681D21E50DA074AFFA867008300283F084A87380000F22B068E');
CREATE TABLE settled (
            fingerprint TEXT NOT NULL,
            warnings TEXT NOT NULL
        );
INSERT INTO "settled" VALUES('79d9e959d721785474be91f8db2314ce2926234ce483decaa22511d5950cecd9','[]');
CREATE TABLE sources (
            id INTEGER PRIMARY KEY,
            dataset TEXT NOT NULL,
            key TEXT NOT NULL,
            start TEXT NOT NULL,
            step INTEGER NOT NULL,
            covid INTEGER NOT NULL, counted TEXT, edition TEXT, versions TEXT,
            UNIQUE (dataset, key)
        );
INSERT INTO "sources" VALUES(6,'covid','8dd692d6d8dc2544','2024-01-12',1,1,'cases','{"etag": "", "last_modified": "", "sized": false, "ends_line": true, "reader": "791b2c3ce3fa8795", "digest": "2bb06d1fca599915f0aafa6c9e0c6a5371cf0c26a22a645c68f300edb43e2222", "problem": [], "disease": "COVID-19"}','{"days": ["2024-02-04", "2024-02-10", "2024-02-11"], "stated": false}');
INSERT INTO "sources" VALUES(7,'flu','2cee2b3c98c0ebb0','2020-08-02',7,0,'cases','{"etag": "", "last_modified": "", "sized": false, "ends_line": true, "reader": "a4677a70d1af7c80", "digest": "124adc38ba45b39ef2d8196604ec5eb047314f3474de9ddbdc4762208dae12c2", "problem": [], "disease": ""}','{"days": ["2024-02-04", "2024-02-11"], "stated": false}');
INSERT INTO "sources" VALUES(8,'salmonellosis','eda36e18fc194c39','2022-12-18',7,0,'cases','{"etag": "", "last_modified": "", "sized": false, "ends_line": true, "reader": "b0e56cf750a59b8c", "digest": "2d79b501f519865a715bf80468913fe48ac026ed3022363b7309641232341e88", "problem": [], "disease": "Salmonellosis"}','{"days": ["2024-02-04", "2024-02-11"], "stated": true}');
INSERT INTO "sources" VALUES(9,'measles','eda36e18fc194c39','2022-12-18',7,0,'cases','{"etag": "", "last_modified": "", "sized": false, "ends_line": true, "reader": "b0e56cf750a59b8c", "digest": "2d79b501f519865a715bf80468913fe48ac026ed3022363b7309641232341e88", "problem": [], "disease": "Measles"}','{"days": ["2024-02-04", "2024-02-11"], "stated": true}');
INSERT INTO "sources" VALUES(10,'positivity','a853b248c6561f7a','2023-12-03',7,0,'positivity','{"etag": "", "last_modified": "", "sized": false, "ends_line": true, "reader": "ee8262e962a7bc63", "digest": "ae44ca014f599c850f8583157ae668889fa2d031fcbfd351231d42ea8eeb751c", "problem": ["", "positivity.csv: no such file."], "disease": ""}','{"days": ["2024-02-04", "2024-02-11"], "stated": false}');
CREATE TABLE subscriptions (
            chat TEXT NOT NULL,
            dataset TEXT NOT NULL,
            region TEXT NOT NULL, with_parts INTEGER NOT NULL DEFAULT 0, least_severity TEXT DEFAULT 'info', condition TEXT,
            PRIMARY KEY (chat, dataset, region)
        );
INSERT INTO "subscriptions" VALUES('telegram:1','salmonellosis','ES-L',0,'info',NULL);
INSERT INTO "subscriptions" VALUES('telegram:1','covid','ES-L',0,'info',NULL);
INSERT INTO "subscriptions" VALUES('telegram:1','flu','ES-L',0,'info',NULL);
INSERT INTO "subscriptions" VALUES('telegram:1','measles','ES-L',0,'info',NULL);
INSERT INTO "subscriptions" VALUES('telegram:1','covid','ES-TE',0,'info',NULL);
INSERT INTO "subscriptions" VALUES('telegram:1','covid','ES-T',0,'info',NULL);
INSERT INTO "subscriptions" VALUES('telegram:2','covid','ES-CT',1,'warning',NULL);
INSERT INTO "subscriptions" VALUES('telegram:3','measles','ES-L',0,'info',NULL);
INSERT INTO "subscriptions" VALUES('telegram:3','flu','ES-L',0,'info',NULL);
INSERT INTO "subscriptions" VALUES('telegram:3','covid','ES-SO',0,'info',NULL);
INSERT INTO "subscriptions" VALUES('telegram:4','covid','ES-L',0,NULL,'epg > 100');
INSERT INTO "subscriptions" VALUES('telegram:-1005','measles','ES-L',0,'info',NULL);
INSERT INTO "subscriptions" VALUES('telegram:6','salmonellosis','ES-L',0,'info',NULL);
INSERT INTO "subscriptions" VALUES('telegram:8','flu','ES-L',0,'info',NULL);
INSERT INTO "subscriptions" VALUES('slack:C1','covid','ES-SO',0,'info',NULL);
INSERT INTO "subscriptions" VALUES('slack:C1','covid','ES-L',0,'info',NULL);
CREATE TABLE told (
            chat TEXT NOT NULL,
            dataset TEXT NOT NULL,
            rule TEXT NOT NULL,
            region TEXT NOT NULL,
            since TEXT NOT NULL, level INTEGER, sure INTEGER NOT NULL DEFAULT 1, reminder INTEGER NOT NULL DEFAULT 0,
            PRIMARY KEY (chat, dataset, rule, region)
        );
INSERT INTO "told" VALUES('telegram:1','covid','epg-high','ES-T','2024-01-25',NULL,1,0);
INSERT INTO "told" VALUES('telegram:3','covid','epg-high','ES-SO','2024-01-25',NULL,1,0);
INSERT INTO "told" VALUES('telegram:3','covid','still-high','ES-SO','2024-01-25',NULL,1,0);
INSERT INTO "told" VALUES('slack:C1','covid','epg-high','ES-SO','2024-01-25',NULL,1,0);
INSERT INTO "told" VALUES('telegram:2','covid','epg-high','ES-GI','2024-01-25',NULL,1,0);
INSERT INTO "told" VALUES('telegram:3','covid','(no reports)','ES-SO','2024-02-11',NULL,0,0);
INSERT INTO "told" VALUES('email:duty@example.org','covid','epg-high','ES-L','2024-02-11',NULL,1,0);
INSERT INTO "told" VALUES('slack:C1','covid','still-high','ES-SO','2024-01-25',NULL,1,1);
INSERT INTO "told" VALUES('slack:C1','covid','(no reports)','ES-SO','2024-02-11',NULL,1,0);
INSERT INTO "told" VALUES('slack:C1','covid','epg-high','ES-L','2024-02-11',NULL,1,0);
INSERT INTO "told" VALUES('telegram:-1005','measles','measles-case','ES-L','2024-02-11',1,1,0);
INSERT INTO "told" VALUES('telegram:1','covid','epg-high','ES-L','2024-02-11',NULL,1,0);
INSERT INTO "told" VALUES('telegram:1','flu','season-record','ES-L','2024-02-11',NULL,1,0);
INSERT INTO "told" VALUES('telegram:1','salmonellosis','outbreak','ES-L','2024-02-11',NULL,1,0);
INSERT INTO "told" VALUES('telegram:1','measles','measles-case','ES-L','2024-02-11',1,1,0);
INSERT INTO "told" VALUES('telegram:2','covid','epg-high','ES-L','2024-02-11',NULL,1,0);
INSERT INTO "told" VALUES('telegram:6','salmonellosis','outbreak','ES-L','2024-02-11',NULL,1,0);
INSERT INTO "told" VALUES('telegram:8','flu','season-record','ES-L','2024-02-11',NULL,1,0);
INSERT INTO "told" VALUES('webhook:ops','salmonellosis','outbreak','ES-L','2024-02-11',NULL,1,0);
INSERT INTO "told" VALUES('webhook:ops','measles','measles-case','ES-L','2024-02-11',1,1,0);
INSERT INTO "told" VALUES('email:gone@example.org','covid','epg-high','ES-GI','2024-01-25',NULL,1,0);
INSERT INTO "told" VALUES('telegram:3','flu','level-change','ES-L','2024-02-11',2,1,0);
INSERT INTO "told" VALUES('telegram:3','measles','measles-case','ES-L','2024-02-11',0,1,0);
INSERT INTO "told" VALUES('telegram:4','covid','★ epg > 100','ES-L','2024-02-11',NULL,1,0);
CREATE UNIQUE INDEX "idx__sqlite_migrations_migration_set_name"
    ON "_sqlite_migrations" ("migration_set", "name");
CREATE INDEX outbox_status ON outbox (status, chat);
CREATE INDEX events_place ON events (dataset, region, rule);
CREATE INDEX outbox_chat ON outbox (chat, status);
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('holds',1);
COMMIT;
