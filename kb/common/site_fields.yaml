# Help for the keys of the site.

fields:
  site.frost_depth_m:
    label: {en: "Normative frost depth", uk: "Нормативна глибина промерзання"}
    enter: {en: "Give this, or name the city.", uk: "Задайте її або вкажіть місто."}
    where: {en: "The conclusions of the site investigation report.", uk: "Висновки звіту про інженерно-геологічні вишукування."}
    affects: {en: "The least founding depth, and frost heave.", uk: "Найменша глибина закладання і морозне здимання."}
  site.city:
    label: {en: "City", uk: "Місто"}
    enter:
      en: "The nearest city with a weather station, in Ukrainian or English."
      uk: "Найближче місто з метеостанцією, українською або англійською."
    where: {en: "The design brief.", uk: "Завдання на проєктування."}
    affects: {en: "The frost depth, where that is not given.", uk: "Глибина промерзання, якщо її не задано."}
  site.groundwater_depth_m:
    label: &site_groundwater_depth_m_label {en: "Groundwater depth", uk: "Глибина підземних вод"}
    enter:
      en: "The standing level below the ground surface, or none if no water was met."
      uk: "Усталений рівень від поверхні землі або «немає», якщо води не зустрінуто."
    where: {en: "The report's section on groundwater.", uk: "Гідрогеологічний розділ звіту про вишукування."}
    affects:
      en: "The soil's weight, the founding depth, dewatering and the choice of treatment."
      uk: "Вага ґрунту, глибина закладання, водозниження і вибір підготовки основи."
  site.wetting:
    label: {en: "Wetting", uk: "Замочування"}
    enter:
      en: "Rule it out only if neither leaks nor rising water can ever reach the soil."
      uk: "Виключайте, лише якщо ні витоки, ні підйом підземних вод не можуть замочити ґрунт."
    where: &site_wetting_where
      en: "The design of the building's services and plant."
      uk: "Технологічна частина проєкту та проєкт інженерних мереж."
    affects: {en: "Whether collapse and swelling are counted.", uk: "Урахування просідання й набрякання."}
  site.relief_drop_m:
    label: {en: "Drop of the ground", uk: "Перепад рельєфу"}
    enter: {en: "The fall of the surface across the building.", uk: "Перепад позначок поверхні в межах будівлі."}
    where: &site_relief_drop_m_where {en: "The topographic survey and the site plan.", uk: "Топографічне знімання і генеральний план."}
    affects: {en: "The least founding depth.", uk: "Найменша глибина закладання."}
  site.utilities_depth_m:
    label: {en: "Depth of buried services", uk: "Глибина комунікацій"}
    enter: {en: "The depth of pipes and ducts next to the foundations.", uk: "Глибина труб і каналів поруч із фундаментами."}
    where: *site_wetting_where
    affects: {en: "The base is placed no higher than they are.", uk: "Підошву закладають не вище за них."}
  site.layers:
    label: &site_layers_label {en: "Soil layers", uk: "Шари ґрунту"}
    enter:
      en: "From the surface down. A project file may name a table of layers instead."
      uk: "Від поверхні вниз. У файлі проєкту замість списку можна вказати файл таблиці."
    where: &site_layers_where {en: "The borehole log or the geological section.", uk: "Колонка свердловини або інженерно-геологічний розріз."}
    affects: {en: "Every calculation.", uk: "Усі розрахунки."}
  site.boreholes:
    label: {en: "Boreholes", uk: "Свердловини"}
    enter: {en: "Several profiles, instead of one list of layers.", uk: "Кілька колонок замість одного списку шарів."}
    where: *site_layers_where
    affects:
      en: "A design must pass in each, and settle evenly between them."
      uk: "Рішення має задовольняти кожну з них і обмеження різниці осідань між ними."
  borehole.name:
    label: {en: "Name", uk: "Назва"}
    enter: {en: "The borehole's number.", uk: "Номер свердловини."}
    where: *site_layers_where
    affects: {en: "Only how it is named in results.", uk: "Лише те, як її названо в результатах."}
  borehole.x_m:
    label: {en: "Coordinate x", uk: "Координата x"}
    enter: &borehole_x_m_enter
      en: "In any plane system that all the boreholes share."
      uk: "У будь-якій плоскій системі, спільній для всіх свердловин."
    where: *site_relief_drop_m_where
    affects: &borehole_x_m_affects {en: "The distance over which settlements are compared.", uk: "Відстань, на якій порівнюють осідання."}
  borehole.y_m:
    label: {en: "Coordinate y", uk: "Координата y"}
    enter: *borehole_x_m_enter
    where: *site_relief_drop_m_where
    affects: *borehole_x_m_affects
  borehole.groundwater_depth_m:
    label: *site_groundwater_depth_m_label
    enter: {en: "Left out, the site's depth is used.", uk: "Якщо не задано, береться глибина для майданчика."}
    where: *site_layers_where
    affects: {en: "The soil's weight and the founding depth at this borehole.", uk: "Вага ґрунту і глибина закладання біля цієї свердловини."}
  borehole.layers:
    label: *site_layers_label
    enter: {en: "From the surface down.", uk: "Від поверхні вниз."}
    where: *site_layers_where
    affects: {en: "Every calculation at this borehole.", uk: "Усі розрахунки для цієї свердловини."}
