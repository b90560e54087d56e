# Help for the keys of the project file that describe this condition.

fields:
  site.wetted_area:
    label: {en: "Wetted area", uk: "Площа замочування"}
    enter:
      en: "The plan of a likely leak into swelling soil. Left out, it is taken as wide."
      uk: "Розміри ймовірного замочування набрякливого ґрунту. Якщо не задано, площа вважається великою."
    where: &site_wetted_area_where
      en: "The design of the building's services and plant."
      uk: "Технологічна частина проєкту та проєкт інженерних мереж."
    affects: {en: "The depth and amount of swelling.", uk: "Глибина й величина набрякання."}
  wetted_area.width_m:
    label: {en: "Width", uk: "Ширина"}
    enter: {en: "The shorter side of the wetted area.", uk: "Менша сторона площі замочування."}
    where: *site_wetted_area_where
    affects: &wetted_area_width_m_affects {en: "How much the dry soil around restrains swelling.", uk: "Стримування набрякання незамоченим масивом."}
  wetted_area.length_m:
    label: {en: "Length", uk: "Довжина"}
    enter: {en: "The longer side of the wetted area.", uk: "Більша сторона площі замочування."}
    where: *site_wetted_area_where
    affects: *wetted_area_width_m_affects
  site.swelling_depth_m:
    label: {en: "Depth of swelling", uk: "Глибина зони набрякання"}
    enter: &site_swelling_depth_m_enter
      en: "From the surface. Left out, the zone ends 5 m below the base."
      uk: "Від поверхні землі. Якщо не задано, зона закінчується на 5 м нижче підошви."
    where: &site_swelling_depth_m_where
      en: "The conclusions of the site investigation report."
      uk: "Висновки звіту про інженерно-геологічні вишукування."
    affects: {en: "Heave, and the length of piles.", uk: "Підняття основи і довжина паль."}
  site.shrinkage_depth_m:
    label: {en: "Depth of shrinkage", uk: "Глибина зони усадки"}
    enter: *site_swelling_depth_m_enter
    where: *site_swelling_depth_m_where
    affects: &site_shrinkage_depth_m_affects {en: "Settlement when the soil dries.", uk: "Осідання при висиханні ґрунту."}
  site.chemical_wetting:
    label: {en: "Wetting by effluent", uk: "Замочування відходами виробництва"}
    enter: {en: "Whether industrial effluent may reach the soil.", uk: "Чи можуть у ґрунт потрапити виробничі стоки."}
    where: *site_wetted_area_where
    affects:
      en: "Every clayey layer and fill then needs a swelling test."
      uk: "Тоді кожен глинистий і насипний шар слід випробувати на набрякання."
  site.heat_drying:
    label: {en: "Drying by hot plant", uk: "Висушування тепловим устаткуванням"}
    enter: {en: "Whether furnaces or flues heat the ground.", uk: "Чи нагрівають ґрунт печі або димоходи."}
    where: *site_wetted_area_where
    affects: {en: "The depth of shrinkage must then be tested.", uk: "Тоді глибину зони усадки слід визначити дослідно."}
  layer.swelling:
    label: {en: "Swelling", uk: "Набрякання"}
    enter:
      en: "The results of swelling tests, or none if the soil does not swell."
      uk: "Результати випробувань на набрякання або «немає», якщо ґрунт ненабрякливий."
    where: &layer_swelling_where {en: "Oedometer tests with soaking.", uk: "Компресійні випробування із замочуванням."}
    affects: {en: "Heave and shrinkage of the base.", uk: "Підняття й усадка основи."}
  swelling.free_strain:
    label: {en: "Free swelling strain", uk: "Відносне вільне набрякання"}
    enter: {en: "The strain on soaking with no load, as a fraction.", uk: "Деформація при замочуванні без навантаження, у частках одиниці."}
    where: *layer_swelling_where
    affects: {en: "The soil counts as swelling from 0.04.", uk: "Від 0,04 ґрунт вважається набрякливим."}
  swelling.p_sw_kpa:
    label: {en: "Swelling pressure", uk: "Тиск набрякання"}
    enter: {en: "The pressure under which the soaked soil no longer swells.", uk: "Тиск, за якого замочений ґрунт уже не набрякає."}
    where: *layer_swelling_where
    affects: {en: "The depth of the swelling zone.", uk: "Глибина зони набрякання."}
  swelling.strain:
    label: {en: "Swelling under load", uk: "Набрякання під навантаженням"}
    enter:
      en: "Pairs of pressure in kPa and strain as a fraction, with pressures rising."
      uk: "Пари «тиск у кПа — деформація в частках одиниці» за зростанням тиску."
    where: *layer_swelling_where
    affects: {en: "The heave of the foundation.", uk: "Підняття фундаменту."}
  swelling.shrinkage:
    label: {en: "Shrinkage strain", uk: "Відносна усадка"}
    enter: {en: "The linear strain on drying, as a fraction.", uk: "Лінійна деформація при висиханні, у частках одиниці."}
    where:
      en: "The table of soil properties in the site investigation report."
      uk: "Таблиця фізико-механічних властивостей ґрунтів у звіті про вишукування."
    affects: *site_shrinkage_depth_m_affects
  swelling.w_eq:
    label: {en: "Final water content", uk: "Усталена вологість"}
    enter:
      en: "The water content reached under a sealed surface, as a fraction."
      uk: "Вологість, що встановиться під екранованою поверхнею, у частках одиниці."
    where: *site_swelling_depth_m_where
    affects: {en: "Heave without any leak.", uk: "Підняття без аварійного замочування."}
  swelling.moisture_factor:
    label: {en: "Moisture factor k", uk: "Коефіцієнт набрякання за вологістю k"}
    enter: {en: "The factor of formula (Д.22); 2 if left out.", uk: "Коефіцієнт формули (Д.22); якщо не задано — 2."}
    where: *layer_swelling_where
    affects: {en: "Heave under a sealed surface.", uk: "Підняття при екрануванні поверхні."}
  swelling.decay_per_m:
    label: {en: "Decay of swelling with depth", uk: "Згасання набрякання з глибиною"}
    enter:
      en: "0.31 for Sarmatian, 0.36 for Aral and 0.42 for Khvalynian clay; 0.2 if left out."
      uk: "0,31 для сарматських, 0,36 для аральських і 0,42 для хвалинських глин; якщо не задано — 0,2."
    where: {en: "The clay's age, from the site investigation report.", uk: "Вік глини зі звіту про вишукування."}
    affects: {en: "The heave of piles.", uk: "Підняття паль."}
  layer.slag:
    label: {en: "Slag", uk: "Шлак"}
    enter: {en: "Whether the layer contains slag.", uk: "Чи містить шар шлак."}
    where: {en: "The borehole log or the geological section.", uk: "Колонка свердловини або інженерно-геологічний розріз."}
    affects: {en: "Such a layer is taken as swelling until it is tested.", uk: "Такий шар вважається набрякливим, доки його не випробувано."}
