# Members from a spreadsheet. The keys beside `schedule` hold for each row that does not give them.
project: {name: Example beam schedule}
design: {code: NDS 2018, loads: ASCE 7-16}
load_sets:
  floor: {D: 12 psf, L: 40 psf, note: Living areas}
members:
  - schedule: schedule.csv
    type: beam
    material: DF-L No.2
    bracing: {top: continuous}
