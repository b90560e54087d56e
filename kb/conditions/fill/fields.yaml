# Help for the keys of the project file that describe this condition.

fields:
  layer.fill:
    label: {en: "Fill", uk: "Насип"}
    enter: {en: "Fill in for man-made ground.", uk: "Заповніть для насипного або намивного ґрунту."}
    where: &layer_fill_where {en: "The borehole log or the geological section.", uk: "Колонка свердловини або інженерно-геологічний розріз."}
    affects: {en: "Whether the fill may bear a foundation, and its own settlement.", uk: "Придатність насипу як основи і його самоущільнення."}
  fill.kind:
    label: {en: "Kind of fill", uk: "Вид насипу"}
    enter: {en: "How the fill was placed.", uk: "Спосіб утворення насипу."}
    where: {en: "The conclusions of the site investigation report.", uk: "Висновки звіту про інженерно-геологічні вишукування."}
    affects: {en: "Whether it may be built on, and how it is treated.", uk: "Можливість будівництва на ньому і спосіб підготовки."}
  fill.material:
    label: {en: "Material", uk: "Матеріал"}
    enter: {en: "Needed only where the layer's soil is given as fill.", uk: "Потрібен, лише якщо вид ґрунту задано як насипний."}
    where: *layer_fill_where
    affects: {en: "How long the fill takes to compact itself.", uk: "Тривалість самоущільнення."}
  fill.age_years:
    label: {en: "Age", uk: "Давність відсипання"}
    enter: {en: "Years since it was placed; 0 for a fill yet to be placed.", uk: "Скільки років минуло від відсипання; 0 для запроєктованого насипу."}
    where: {en: "Old maps and the records of the site.", uk: "Архівні плани й відомості про майданчик."}
    affects: {en: "Whether the fill is still settling.", uk: "Чи завершилося самоущільнення."}
