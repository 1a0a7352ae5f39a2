# Tests of rules.yaml. Run them with `epibell rules test rules.test.yaml`.
#
#   only      the rules to test (left out: all)
#   figures   indicators day by day; `120 x 3` is three days, `missing` a day without a report
#   cases     or new cases day by day, from which the figures are worked out
#   expect    every event, by the day of the series on which it comes
tests:
  - name: epg-high fires above 100, and ends after five days at or below 70
    only: epg-high
    figures:
      epg: [90, 100, 101, 80, 70 x 5]
    expect:
      - {day: 3, event: firing}
      - {day: 9, event: resolved}

  - name: an EPG that hovers around 100 rings once
    only: epg-high
    figures:
      epg: [101, 95, 104, 60 x 4, 71, 60 x 4, 108]
    expect:
      - {day: 1, event: firing}

  - name: a silence is reported, and is no all-clear
    only: epg-high
    figures:
      epg: [150, 150, missing x 20, 150]
    expect:
      - {day: 1, event: firing}
      - {day: 10, event: stale}
      - {day: 23, event: resumed}

  - name: a correction is no recovery
    only: [epg-high, growth-onset]
    population: 47000000
    cases: [5000 x 20, -74347, 5000 x 20]
    expect:
      - {day: 14, rule: epg-high, event: firing}

  - name: growth-onset fires on fast growth, and holds until the growth stops
    only: growth-onset
    figures:
      rho7: [1.2, 1.6, 1.6, 1.3, 1.1 x 3]
      a14: [40, 60, 250, 300 x 4]
      cases_7d: [50 x 7]
    expect:
      - {day: 2, event: firing}
      - {day: 7, event: resolved}

  - name: weekends without reports are no growth
    only: growth-onset
    population: 5000000
    cases: [300, 100 x 4, 0, 0, 300, 100 x 4, 0, 0, 300, 100 x 4, 0, 0, 300, 100 x 4, 0, 0]
    expect: []

  - name: a backlog is no growth
    only: growth-onset
    population: 40000000
    cases: [1000 x 20, 14000, 1000 x 10]
    expect: []

  - name: four cases in a village ring nothing
    population: 800
    cases: [0 x 20, 4, 0 x 20]
    expect: []

  - name: degree-change waits for three days on the same side
    only: degree-change
    figures:
      degree: [5, 6, 6, 5, 6, 6, 7, 7, 4 x 3]
    expect:
      - {day: 7, event: changed, to: 7}
      - {day: 11, event: changed, to: 4}

  - name: season-start announces a wave once, and ends when it has gone
    only: season-start
    weekly: true
    seasonal: true
    cases: [20 x 30, 40, 80, 200, 500, 900, 1000, 800, 900, 500, 200, 80, 40, 20 x 12]
    expect:
      - {day: 32, event: firing}
      - {day: 45, event: resolved}

  - name: a summer cluster far below last winter is no season
    only: season-start
    weekly: true
    seasonal: true
    cases: [3000 x 10, 5 x 30, 30, 40, 5 x 5]
    expect: []

  - name: the early warning comes before epg-high, and keeps quiet under it
    only: [epg-early-warning, epg-high]
    figures:
      epg: [50, 60, 80, 110, 130]
      epg_predicted: [60, 90, 120, 150, 170]
      epg_chance: [5, 30, 70, 100, 100]
    expect:
      - {day: 2, rule: epg-early-warning, event: firing}
      - {day: 4, rule: epg-high, event: firing}

  - name: icu-high fires on the second day above a quarter of the beds, and ends well below it
    only: icu-high
    figures:
      icu_patients: [40 x 13]
      icu_bed_share: [25, 26, 24, 26, 27, 20, 26, 16, 15 x 5]
      icu_per_million: [80 x 13]
    expect:
      - {day: 5, event: firing}
      - {day: 13, event: resolved}

  - name: without beds, icu-high goes by patients per million
    only: icu-high
    figures:
      icu_patients: [300 x 10]
      icu_per_million: [30, 31, 35, 25, 31, 20 x 5]
    expect:
      - {day: 3, event: firing}
      - {day: 10, event: resolved}

  - name: three patients in a small ICU ring nothing
    only: icu-high
    figures:
      icu_patients: [3 x 10]
      icu_bed_share: [50 x 10]
    expect: []

  - name: ICU figures that stop are no all-clear
    only: icu-high
    figures:
      epg: [20 x 12]
      icu_patients: [40 x 2, missing x 10]
      icu_bed_share: [40 x 2, missing x 10]
    expect:
      - {day: 2, event: firing}

  - name: level-change tells a rise at once, a fall after four weeks, and nothing below medium
    only: level-change
    weekly: true
    seasonal: true
    figures:
      level: [baseline, low, medium, very high, high, very high, medium x 3, low x 2, baseline x 4]
    expect:
      - {day: 3, event: changed, to: medium}
      - {day: 4, event: changed, to: very high}
      - {day: 10, event: changed, to: low}

  - name: past-peak tells of the peak and of a second wave, and nothing when the wave fades
    only: past-peak
    weekly: true
    seasonal: true
    cases: [20 x 10, 80, 300, 900, 1000, 600, 300, 350, 800, 500, 200, 50, 20 x 5]
    expect:
      - {day: 15, event: firing}
      - {day: 18, event: resolved}
      - {day: 19, event: firing}

  - name: a record is told once
    only: season-record
    weekly: true
    seasonal: true
    figures:
      record_share: [80, 101, 95, 120, 60, 20]
    expect:
      - {day: 2, event: firing}

  - name: in monthly data a level moves with each month, up or down
    only: level-change
    monthly: true
    figures:
      level: [baseline, low, medium, high, high, low, baseline]
    expect:
      - {day: 3, event: changed, to: medium}
      - {day: 4, event: changed, to: high}
      - {day: 6, event: changed, to: low}

  - name: outbreak fires at once, reminds when the cases have tripled, and ends after three ordinary weeks
    only: outbreak
    weekly: true
    kind: outbreak
    cases: [3 x 20, 25, 40, 90, 30, 3 x 4]
    expect:
      - {day: 21, event: firing}
      - {day: 23, event: reminder}
      - {day: 27, event: resolved}
