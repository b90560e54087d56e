# What stands in for loads and a survey at the sketch stage. None of it is a design value.

tables:
  unit_loads:
    name: {en: "Usual unit loads", uk: "Типові одиничні навантаження"}
    source: {basis: practice}
  building_schemes:
    name: {en: "Usual bearing schemes and spans", uk: "Типові конструктивні схеми і прольоти"}
    source: {basis: practice}
  typical_soils:
    name: {en: "Soils of scenarios, from sound (0) to weak (2)", uk: "Ґрунти сценаріїв, від надійних (0) до слабких (2)"}
    source: {basis: practice}
  typical_findings:
    name: {en: "Tests and forecasts of scenarios", uk: "Результати випробувань і прогнози в сценаріях"}
    source: {basis: practice}
  ground_models:
    name: {en: "Grounds of scenarios", uk: "Геологічні розрізи сценаріїв"}
    source: {basis: practice}
  seldom_cheapest:
    name: {en: "Variants that a scenario tries only when no other passes", uk: "Варіанти, які сценарій розглядає, лише коли інші непридатні"}
    source: {basis: practice}
  survey_works:
    name: {en: "Works of a survey, and what calls for each", uk: "Види вишукувальних робіт і умови їх призначення"}
    source: {doc: dbn, clause: "4.7", basis: practice}
  landforms:
    name: {en: "Grounds by landform", uk: "Розрізи за формою рельєфу"}
    source: {basis: practice}
  regional_features:
    name: {en: "Regional features and the keys that settle them", uk: "Регіональні особливості і дані, що їх уточнюють"}
    source: {basis: practice}
  towns:
    name: {en: "Ground that is common in towns", uk: "Ґрунтові умови, поширені в містах"}
    source: {doc: shvets, clause: "Вступ", basis: practice}

fields:
  site.landform:
    label: {en: "Landform", uk: "Форма рельєфу"}
    enter: {en: "Where the plot lies.", uk: "Де розташована ділянка."}
    where: {en: "A visit to the plot, or a topographic map.", uk: "Огляд ділянки або топографічна карта."}
    affects: {en: "Which grounds are tried while there is no survey.", uk: "Які розрізи розглядаються, доки немає вишукувань."}
  building.crane_t:
    label: {en: "Overhead cranes", uk: "Мостові крани"}
    enter: {en: "The capacity of one crane; two are taken in each span.", uk: "Вантажопідйомність одного крана; у кожному прольоті приймають два."}
    where: {en: "The process design.", uk: "Технологічне завдання."}
    affects: {en: "The estimated loads of a one-storey frame.", uk: "Орієнтовні навантаження одноповерхового каркаса."}

messages:
  unit.kN/t: {en: "kN/t", uk: "кН/т"}
  choice.site.landform.flood_plain: {en: "flood plain or low, wet land", uk: "заплава або волога низина"}
  choice.site.landform.terrace: {en: "river terrace", uk: "надзаплавна тераса"}
  choice.site.landform.upland: {en: "upland", uk: "плато або вододіл"}
  choice.site.landform.made_ground: {en: "filled or once built-on land", uk: "насипна або раніше забудована ділянка"}
