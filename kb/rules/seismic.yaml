# Seismic region: recognised only, so no variant passes on it.

hazards:
  seismic:
    name: {en: Seismic region, uk: Сейсмічний район}

facts:
  site.seismic_intensity_data: {type: word, words: [given, none, missing], label: {en: seismic intensity, uk: сейсмічність}}
  site.seismic_intensity: {label: {en: seismic intensity of the region, uk: сейсмічність району}}

rules:
  - id: seismic.not-assessed
    when: {site.seismic_intensity: {at_least: 6}}
    then:
      hazard: seismic
      verdict: undecided
      ask: {field: site.seismic_intensity, text: {en: "Seismic region: have a specialist assess it.", uk: "Сейсмічний район: потрібна оцінка фахівця."}}
    source: {doc: dbn, clause: "10.2", basis: norm}
    because: {en: "Seismic region: the calculations that this needs are not encoded.", uk: "Сейсмічний район: потрібних розрахунків у базі знань немає."}
    examples: {fires: {site.seismic_intensity: 6}, holds: {site.seismic_intensity: 5}}

  - id: seismic.not-mentioned
    when: {site.seismic_intensity_data: missing}
    then:
      assume: site.seismic_intensity
      ask: {field: site.seismic_intensity, text: {en: "Look up the region's seismic intensity on the zoning map.", uk: "Визначте сейсмічність району за картою сейсмічного районування."}}
    source: {basis: practice}
    because: {en: "The region is assumed not to be seismic.", uk: "Прийнято, що район несейсмічний."}
    examples: {fires: {site.seismic_intensity_data: missing}, holds: {site.seismic_intensity_data: given}}
