# Landslide hazard: recognised only, so no variant passes on it.

hazards:
  landslide:
    name: {en: Landslide hazard, uk: Зсувонебезпечна територія}

facts:
  site.slope_data: {type: word, words: [given, none, missing], label: {en: slope, uk: схил}}

rules:
  - id: landslide.not-assessed
    when: {site.slope_data: given}
    then:
      hazard: landslide
      verdict: undecided
      ask: {field: site.slope, text: {en: "Landslide hazard: have a specialist assess it.", uk: "Зсувонебезпечна територія: потрібна оцінка фахівця."}}
    source: {doc: dbn, clause: "10.4", basis: norm}
    because: {en: "Landslide hazard: the calculations that this needs are not encoded.", uk: "Зсувонебезпечна територія: потрібних розрахунків у базі знань немає."}
    examples: {fires: {site.slope_data: given}, holds: {site.slope_data: none}}

  - id: landslide.not-mentioned
    when: {site.slope_data: missing}
    then:
      assume: site.slope
      ask: {field: site.slope, text: {en: "Confirm that the site is not on or near a slope.", uk: "Підтвердьте, що майданчик не на схилі й не поблизу нього."}}
    source: {basis: practice}
    because: {en: "The site is assumed to be level.", uk: "Прийнято, що майданчик рівний."}
    examples: {fires: {site.slope_data: missing}, holds: {site.slope_data: given}}
