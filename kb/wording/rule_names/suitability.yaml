# The names of rules on what suits a building, as `rule.<id>`.

messages:
  rule.type.deep-treatment-for-a-house: {en: "No deep treatment for a small house", uk: "Без глибинного поліпшення під малим будинком"}
  rule.flooding.needs-a-slab: {en: "A high head of water needs a slab", uk: "Великий напір води потребує плити"}
