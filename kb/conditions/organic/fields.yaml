# Help for the keys of the project file that describe this condition.

fields:
  site.water_lowering:
    label: {en: "Groundwater lowering", uk: "Водозниження"}
    enter: {en: "Whether the groundwater will be lowered.", uk: "Чи передбачено зниження рівня підземних вод."}
    where: {en: "The design brief.", uk: "Завдання на проєктування."}
    affects: {en: "Added settlement of organic soil.", uk: "Додаткове осідання органічних ґрунтів."}
  site.surcharge_days:
    label: {en: "Time for surcharge", uk: "Час на привантаження"}
    enter: {en: "How long the works can wait for soft ground to consolidate.", uk: "Скільки можна чекати на консолідацію слабкого ґрунту."}
    where: {en: "The construction programme.", uk: "Календарний план будівництва."}
    affects: {en: "The need for drains, and their spacing.", uk: "Потреба в дренах і їх крок."}
  layer.organic_content:
    label: {en: "Organic content", uk: "Відносний вміст органічної речовини"}
    enter: {en: "A fraction of the dry mass.", uk: "Частка від маси сухого ґрунту."}
    where:
      en: "The table of soil properties in the site investigation report."
      uk: "Таблиця фізико-механічних властивостей ґрунтів у звіті про вишукування."
    affects:
      en: "Whether the soil counts as organic, and may bear a foundation."
      uk: "Віднесення ґрунту до органічних і його придатність як основи."
  layer.c_u_kpa:
    label: {en: "Undrained strength cu", uk: "Опір недренованому зрізу cu"}
    enter: {en: "For soft saturated soil.", uk: "Для слабкого водонасиченого ґрунту."}
    where: {en: "A vane test or an undrained triaxial test.", uk: "Випробування крильчаткою або недренований тривісний стиск."}
    affects: {en: "The capacity of soft ground before it consolidates.", uk: "Несуча здатність слабкої основи до її консолідації."}
  layer.c_v_m2_year:
    label: {en: "Coefficient of consolidation cv", uk: "Коефіцієнт консолідації cv"}
    enter:
      en: "For vertical drainage. Left out, it follows from the permeability and the modulus."
      uk: "Для вертикальної фільтрації. Якщо не задано, обчислюється за коефіцієнтом фільтрації і модулем деформації."
    where: &layer_c_v_m2_year_where {en: "A consolidation test.", uk: "Консолідаційне випробування."}
    affects: {en: "How long settlement and surcharge take.", uk: "Тривалість осідання і привантаження."}
  layer.c_h_m2_year:
    label: {en: "Horizontal coefficient of consolidation ch", uk: "Коефіцієнт горизонтальної консолідації ch"}
    enter: {en: "For flow towards vertical drains.", uk: "Для фільтрації до вертикальних дрен."}
    where: *layer_c_v_m2_year_where
    affects: {en: "The spacing of drains.", uk: "Крок дрен."}
