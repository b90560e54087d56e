# Each table is the CSV file of the same name; `clause` is the table's number in its source.

tables:
  resistance_factors:
    name: {en: "Factors M of the design resistance", uk: "Коефіцієнти M розрахункового опору"}
    source: {doc: dbn, clause: "Е.8", basis: norm}
  working_factors:
    name: {en: "Working-condition factors", uk: "Коефіцієнти умов роботи"}
    source: {doc: dbn, clause: "Е.7", basis: norm}
  r0_clayey:
    name: {en: "R0 of clayey soil", uk: "R0 глинистих ґрунтів"}
    source: {doc: dbn, clause: "Е.3", basis: norm}
  r0_sand:
    name: {en: "R0 of sand", uk: "R0 пісків"}
    source: {doc: dbn, clause: "Е.2", basis: norm}
  r0_collapsible:
    name: {en: "R0 of collapsible soil", uk: "R0 просідаючих ґрунтів"}
    source: {doc: dbn, clause: "Е.4", basis: norm}
  bearing_factors:
    name: {en: "Bearing capacity factors", uk: "Коефіцієнти несучої здатності"}
    source: {doc: dbn, clause: "Ж.1", basis: norm}
  frost_index:
    name: {en: "Sum of monthly frosts by weather station", uk: "Сума середньомісячних від’ємних температур за метеостанціями"}
    source: {basis: practice}
  frost_traditional:
    name: {en: "Customary frost depths", uk: "Традиційні глибини промерзання"}
    source: {basis: practice}
  frost_soil:
    name: {en: "Soil factor of the frost depth", uk: "Коефіцієнт d0 глибини промерзання"}
    source: {doc: dbn, clause: "7.5.3", basis: norm}
  frost_heating:
    name: {en: "Heating factor", uk: "Коефіцієнт теплового режиму"}
    source: {doc: dbn, clause: "Г.1", basis: norm}
  clayey_strength:
    name: {en: "Strength of clayey soil", uk: "Міцність глинистих ґрунтів"}
    source: {doc: dbn, clause: "В.2", basis: norm}
  clayey_modulus:
    name: {en: "Modulus of clayey soil", uk: "Модуль деформації глинистих ґрунтів"}
    source: {doc: dbn, clause: "В.3", basis: norm}
  sand_properties:
    name: {en: "Strength and modulus of sand", uk: "Міцність і модуль деформації пісків"}
    source: {doc: dbn, clause: "В.1", basis: norm}
  tilt_factor:
    name: {en: "Tilt factor", uk: "Коефіцієнт крену"}
    source: {doc: dbn, clause: "Д.3", basis: norm}
  poisson_ratio:
    name: {en: "Poisson's ratio", uk: "Коефіцієнт поперечної деформації"}
    source: {doc: shvets, clause: "2.7", basis: textbook}
  limit_deformations:
    name: {en: "Limit deformations (timber, aerated block, monolithic frames and tanks by practice)", uk: "Граничні деформації (для дерева, газоблоку, монолітних каркасів і резервуарів — за практикою)"}
    source: {doc: dbn, clause: "И.1", basis: norm}
