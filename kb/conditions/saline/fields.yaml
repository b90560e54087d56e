# Help for the keys of the project file that describe this condition.

fields:
  site.leaching:
    label: {en: "Leaching of salts", uk: "Вилуговування солей"}
    enter:
      en: "Left out, it is possible wherever wetting or groundwater is."
      uk: "Якщо не задано, воно можливе всюди, де є замочування або підземні води."
    where: {en: "The report's section on groundwater.", uk: "Гідрогеологічний розділ звіту про вишукування."}
    affects: {en: "Suffusion settlement of saline soil.", uk: "Суфозійне осідання засоленого ґрунту."}
  layer.saline:
    label: {en: "Salinity", uk: "Засоленість"}
    enter: {en: "The results of salinity tests, or none.", uk: "Результати випробувань засоленого ґрунту або «немає»."}
    where: &layer_saline_where {en: "Chemical analysis and tests under long seepage.", uk: "Хімічний аналіз і випробування за тривалої фільтрації."}
    affects: {en: "Settlement and loss of strength as salts leach out.", uk: "Суфозійне осідання і втрата міцності при вилуговуванні."}
  saline.salt_content:
    label: {en: "Salt content", uk: "Вміст солей"}
    enter: {en: "Soluble salts as a fraction of the dry mass.", uk: "Частка розчинних солей від маси сухого ґрунту."}
    where: *layer_saline_where
    affects: {en: "Whether the soil counts as saline.", uk: "Віднесення ґрунту до засолених."}
  saline.strain:
    label: {en: "Suffusion strain", uk: "Відносний суфозійний стиск"}
    enter:
      en: "Pairs of pressure in kPa and strain as a fraction, with pressures rising."
      uk: "Пари «тиск у кПа — деформація в частках одиниці» за зростанням тиску."
    where: *layer_saline_where
    affects: {en: "Suffusion settlement.", uk: "Суфозійне осідання."}
  saline.leached:
    label: {en: "After leaching", uk: "Після вилуговування"}
    enter: {en: "The strength of the leached soil.", uk: "Міцність вилуженого ґрунту."}
    where: &saline_leached_where {en: "Direct shear or triaxial tests.", uk: "Випробування на зріз або тривісний стиск."}
    affects: {en: "The design resistance where leaching is possible.", uk: "Розрахунковий опір, якщо можливе вилуговування."}
  leached.phi_deg:
    label: {en: "Friction angle after leaching", uk: "Кут внутрішнього тертя після вилуговування"}
    enter: &leached_phi_deg_enter {en: "The design value for leached samples.", uk: "Розрахункове значення для вилужених зразків."}
    where: *saline_leached_where
    affects: &leached_phi_deg_affects {en: "The resistance of the leached base.", uk: "Розрахунковий опір вилуженої основи."}
  leached.c_kpa:
    label: {en: "Cohesion after leaching", uk: "Питоме зчеплення після вилуговування"}
    enter: *leached_phi_deg_enter
    where: *saline_leached_where
    affects: *leached_phi_deg_affects
