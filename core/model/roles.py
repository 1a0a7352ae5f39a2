"""The roles that a column can play. A role that holds figures also names their series."""

# A table's main figure, by which its regions are judged, has one of these roles.
MAIN = ("cases", "cumulative_cases", "rate")
_VARIABLES = ("cases", "cumulative_cases", "deaths", "cumulative_deaths", "hospital", "icu")
BEDS = ("hospital_beds", "icu_beds")
# Running totals of people with at least one dose, and with the full course.
VACCINATED = ("people_vaccinated", "people_fully_vaccinated")
# The same two in percent, which is how one publisher gives them by age.
COVERAGES = ("first_dose_coverage", "full_coverage")
# The presence of these columns never changes how the rest of a table is read.
EXTRAS = (*BEDS, *VACCINATED, "tests")
# The roles that hold a figure for each region and date.
VALUES = (*_VARIABLES, "rate", *EXTRAS)
NAMED_ROLES = ("date", "week", "year", "region", "population", *VALUES, "as_of")
# These play their role only where the table needs them, so a header of that name is not enough.
OPTIONAL_ROLES = ("month", "day", "parent", "disease", "group")
ROLES = (*NAMED_ROLES, *OPTIONAL_ROLES)
