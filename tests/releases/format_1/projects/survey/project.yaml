# The layers stay in the geologist's table. See how it is read: osnova import soils.csv
format: 1
name: Школа на лесі
site:
  layers: soils.csv             # from this file's folder; also .xlsx, .xls, .ods, .tsv or .ags
  city: Полтава
  groundwater_depth_m: 14
  seismic_intensity: 5
  undermining: none
  karst: none
  slope: none
  neighbours: none
building: {structure: rc_frame, length_m: 36, width_m: 12, height_m: 16, basement_depth_m: 0, heated: true}
supports:
  - {name: К1, kind: column, n_kn: 120 тс, m_knm: 8 тс·м, h_kn: 0, count: 21, spacing_m: 6}
