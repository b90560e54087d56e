# Help for the keys of the project file that describe this condition.

fields:
  site.slope:
    label: {en: "Slope", uk: "Схил"}
    enter: {en: "A slope next to the building, or none.", uk: "Схил поруч із будівлею або «немає»."}
    where: &site_slope_where {en: "The topographic survey and the site plan.", uk: "Топографічне знімання і генеральний план."}
    affects: {en: "The check of stability, and retaining works.", uk: "Перевірка стійкості й протизсувні споруди."}
  slope.angle_deg:
    label: {en: "Angle", uk: "Крутість"}
    enter: {en: "From the horizontal.", uk: "Кут до горизонту."}
    where: *site_slope_where
    affects: {en: "From 5° the slope is checked.", uk: "Від 5° перевіряється стійкість схилу."}
  slope.height_m:
    label: {en: "Height", uk: "Висота"}
    enter: {en: "From the toe to the crest.", uk: "Від підніжжя до брівки."}
    where: *site_slope_where
    affects: {en: "The factor of safety, and the depth to drill.", uk: "Коефіцієнт стійкості й потрібна глибина свердловин."}
  slope.distance_m:
    label: {en: "Distance from the crest", uk: "Відстань від брівки"}
    enter:
      en: "To the nearest foundation. Left out, the building stands at the crest."
      uk: "До найближчого фундаменту. Якщо не задано, будівля стоїть на брівці."
    where: *site_slope_where
    affects: {en: "How much the building loads the slope.", uk: "Привантаження схилу будівлею."}
  slope.past_slides:
    label: {en: "Past or active slides", uk: "Давні або сучасні зсуви"}
    enter: {en: "Whether the slope has moved.", uk: "Чи були на схилі зсуви."}
    where: {en: "The conclusions of the site investigation report.", uk: "Висновки звіту про інженерно-геологічні вишукування."}
    affects: {en: "Such a slope leaves every variant undecided.", uk: "На такому схилі всі варіанти лишаються невизначеними."}
