# Help for the keys of the project file that describe this condition.

fields:
  site.flooding:
    label: {en: "Flooding", uk: "Підтоплення"}
    enter: {en: "The forecast rise of groundwater, or none.", uk: "Прогноз підйому підземних вод або «немає»."}
    where: &site_flooding_where {en: "The report's section on groundwater.", uk: "Гідрогеологічний розділ звіту про вишукування."}
    affects: {en: "Uplift, drainage and waterproofing.", uk: "Спливання, дренаж і гідроізоляція."}
  flooding.forecast_depth_m:
    label: {en: "Forecast groundwater depth", uk: "Прогнозна глибина підземних вод"}
    enter: {en: "The highest level expected, below the ground surface.", uk: "Найвищий очікуваний рівень від поверхні землі."}
    where: *site_flooding_where
    affects: {en: "Bases and piles are calculated at this level.", uk: "Основи й палі розраховуються за цим рівнем."}
  site.permanent_drainage:
    label: {en: "Permanent drainage", uk: "Постійний дренаж"}
    enter:
      en: "Rule it out if the water has no outlet or may not be lowered."
      uk: "Виключіть, якщо воду нікуди відвести або знижувати її рівень не можна."
    where: {en: "The design brief.", uk: "Завдання на проєктування."}
    affects: {en: "Whether a basement is drained or ballasted.", uk: "Вибір між дренажем і привантаженням підвалу."}
  site.aggressive_water:
    label: {en: "Aggressive groundwater", uk: "Агресивні підземні води"}
    enter: {en: "Whether the water attacks concrete.", uk: "Чи агресивна вода до бетону."}
    where: {en: "A chemical analysis of the water.", uk: "Хімічний аналіз води."}
    affects: {en: "Protection against corrosion.", uk: "Захист від корозії."}
