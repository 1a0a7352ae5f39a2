"""Made-up notifiable diseases whose verdicts are beyond doubt, and a subscriber at the terminal."""

from datetime import timedelta

from tests.support.tables import START, write_rows

# Three years of 4 cases a week. With no spread beyond chance, 9 is the 99th percentile of Poisson(4).
STEADY = [4] * 170
NONE = [0] * 170
EVERY_CASE = {"name": "every-case", "on_new": "cases"}
OUTBREAK = {
    "name": "outbreak",
    "sensitivity": 0.5,
    "when": "by_chance < sensitivity",
    "clear": "days_in_a_row(by_chance > 5) >= 21",
    "remind_rise": 3,
}


class Office:
    """Publishes counts and runs the job on their last day. Week 170 ends on Monday 3 June 2024."""

    def __init__(self, app, title="Salmonellosis", *, step=7, follow=("*",), rules=(OUTBREAK,), **settings):
        self.app, self.step, self.today = app, step, START
        self.source = {"location": "cases.csv"}
        app.configure(datasets={"disease": {"title": title, "kind": "outbreak", "sources": [self.source]}})
        app.configure(**settings)
        app.rules(*rules)
        if follow:
            app.subscribe(follow, "terminal:local")

    def publish(self, series, header="region", wait=0):
        """`series` maps a region, or a tuple of the header's labels, to counts. Returns the lines sent."""
        rows = [
            (START + timedelta(n * self.step), *(key if isinstance(key, tuple) else [key]), cases)
            for key, counts in series.items()
            for n, cases in enumerate(counts)
        ]
        write_rows(self.app.folder / "cases.csv", f"date,{header},cases", rows)
        self.today = max(row[0] for row in rows) + timedelta(wait)
        return self.run()

    def run(self):
        outcome = self.app("run", "--as-of", self.today)
        assert outcome.code == 0, outcome.err
        return [line for line in outcome.out.splitlines() if line and not line.startswith("Events:")]

    def ask(self, text):
        return [line for line in self.app.ask(text).splitlines() if line]


def office_of_diseases(app, **options):
    """Its table has a column of diseases: publish with the header `disease,region`."""
    office = Office(app, **options)
    app.configure(datasets={"notified": {"kind": "outbreak", "sources": [office.source]}})
    return office
