# Undermined land: recognised only, so no variant passes on it.

hazards:
  undermined:
    name: {en: Undermined land, uk: Підроблювана територія}

facts:
  site.undermining_data: {type: word, words: [given, none, missing], label: {en: undermining, uk: підробка території}}

rules:
  - id: undermined.not-assessed
    when: {site.undermining_data: given}
    then:
      hazard: undermined
      verdict: undecided
      ask: {field: site.undermining, text: {en: "Undermined land: have a specialist assess it.", uk: "Підроблювана територія: потрібна оцінка фахівця."}}
    source: {doc: dbn, clause: "10.1", basis: norm}
    because: {en: "Undermined land: the calculations that this needs are not encoded.", uk: "Підроблювана територія: потрібних розрахунків у базі знань немає."}
    examples: {fires: {site.undermining_data: given}, holds: {site.undermining_data: none}}

  - id: undermined.not-mentioned
    when: {site.undermining_data: missing}
    then:
      assume: site.undermining
      ask: {field: site.undermining, text: {en: "Ask the mining authority whether the site is undermined.", uk: "З’ясуйте в органах гірничого нагляду, чи підроблюється територія."}}
    source: {basis: practice}
    because: {en: "The site is assumed not to be undermined.", uk: "Прийнято, що територія не підроблюється."}
    examples: {fires: {site.undermining_data: missing}, holds: {site.undermining_data: given}}
