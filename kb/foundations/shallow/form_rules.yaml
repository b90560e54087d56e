# Cross strips, rings, asymmetric pads, and uplift on any base.

facts:
  variant.round_shaft: {design: true, type: flag, label: {en: 'one tower, round or square in plan', uk: 'одна башта, кругла або квадратна в плані'}}

rules:
  - id: cross_strip.no-columns
    when: {variant.foundation: cross_strip, building.columns: false}
    then: not_applicable
    source: {doc: shvets, clause: "4.3", basis: textbook}
    because:
      en: Cross strips carry columns; strips under walls are continuous already.
      uk: Перехресні стрічки влаштовують під колони; стрічки під стінами й так безперервні.
    examples: {fires: {variant.foundation: cross_strip, building.columns: false}, holds: {building.columns: true}}

  - id: cross_strip.grid
    when: {variant.foundation: cross_strip}
    then: {demand: [strip_grid]}
    source: {doc: shvets, clause: "4.3", basis: textbook}
    because:
      en: The strips run both ways, with the columns at their crossings.
      uk: Стрічки йдуть у двох напрямках, а колони стоять у місцях їх перетину.
    examples: {fires: {variant.foundation: cross_strip}, holds: {variant.foundation: pad}}

  - id: ring.position
    when: {variant.foundation: ring}
    then: {demand: [ring_position]}
    source: {doc: shvets, clause: "4.3", basis: practice}
    because:
      en: The ring lies under the wall of the shaft.
      uk: Кільце розташовують під стіною стовбура.
    examples: {fires: {variant.foundation: ring}, holds: {variant.foundation: raft}}

  - id: ring.no-shaft
    when: {variant.round_shaft: false}
    then: not_applicable
    source: {basis: practice}
    because:
      en: A ring carries one shaft that is round or square in plan, not separate legs or an oblong structure.
      uk: Кільце несе один стовбур, круглий або квадратний у плані, а не окремі опори чи видовжену споруду.
    examples: {fires: {variant.round_shaft: false}, holds: {variant.round_shaft: true}}

  - id: asymmetric_pad.no-thrust
    when: {variant.foundation: asymmetric_pad, building.thrust: false}
    then: not_applicable
    source: {doc: shvets, clause: "9.1", basis: textbook}
    because:
      en: A shifted base balances a lasting thrust, and no support has one.
      uk: Зміщена підошва врівноважує постійний розпір, а його немає в жодної опори.
    examples: {fires: {variant.foundation: asymmetric_pad, building.thrust: false}, holds: {building.thrust: true}}

  - id: anchor_foundation.no-uplift
    when: {variant.foundation: anchor_foundation, building.uplift: false}
    then: not_applicable
    source: {doc: manual_a, clause: "1.1", basis: textbook}
    because:
      en: An anchor foundation resists uplift, and no support is pulled up.
      uk: Анкерний фундамент сприймає висмикування, а його не зазнає жодна опора.
    examples: {fires: {variant.foundation: anchor_foundation, building.uplift: false}, holds: {building.uplift: true}}

  - id: anchor_foundation.backfill
    when: {variant.foundation: anchor_foundation, building.uplift: true}
    then: {measures: [anchor_backfill]}
    source: {doc: dbn, clause: "Ж.4", basis: norm}
    note:
      en: The density is that of tables Ж.2 and Е.6.
      uk: Щільність узято з таблиць Ж.2 і Е.6.
    because:
      en: The resistance to uplift is that of a backfill compacted to 1.7 t/m³.
      uk: Опір висмикуванню визначено для зворотної засипки, ущільненої до 1,7 т/м³.
    examples: {fires: {variant.foundation: anchor_foundation, building.uplift: true}, holds: {variant.foundation: pad}}

  - id: shallow.uplift
    when: {variant.family: shallow, building.uplift: true}
    then: {demand: [base_uplift]}
    source: {doc: dbn, clause: "7.1.2, 14.18", basis: norm}
    because:
      en: A foundation that is pulled up is checked for uplift.
      uk: Фундамент, на який діє висмикувальна сила, перевіряють на висмикування.
    examples: {fires: {variant.family: shallow, building.uplift: true}, holds: [{building.uplift: false}, {variant.family: pile}]}

measures:
  anchor_backfill:
    name: {en: Backfill compacted to 1.7 t/m³ and tested, uk: 'Зворотна засипка, ущільнена до 1,7 т/м³, з контролем щільності'}
    cost: {protection: 0.01}

checks:
  grid_columns:
    name: {en: Columns in the grid, uk: Кількість колон у системі стрічок}
    unit: pcs
    source: {basis: practice}
    failure:
      en: "{attempt}: a grid of strips needs at least {value:.0f} columns, and the project has {limit:.0f}."
      uk: "{attempt}: для перехресних стрічок потрібно щонайменше {value:.0f} колони, а в проєкті їх {limit:.0f}."
  ring_position:
    name: {en: Shaft over the ring, uk: Положення стовбура на кільці}
    unit: m
    source: {basis: practice}
    failure:
      en: "{attempt}: the wall of the shaft is {value:.2f} m off the axis of the ring, whose edge is at {limit:.2f} m."
      uk: "{attempt}: стіна стовбура відхиляється від осі кільця на {value:.2f} м, а до його краю лише {limit:.2f} м."
  base_uplift:
    name: {en: Uplift, uk: Висмикування}
    unit: kN
    source: {doc: dbn, clause: "14.18", basis: norm}
    failure:
      en: "{attempt}: it is pulled up by {value:.0f} kN, counting any moment, and held down by {limit:.0f} kN."
      uk: "{attempt}: висмикувальна сила з урахуванням моменту {value:.0f} кН перевищує утримувальну {limit:.0f} кН."
  lifted_sliding:
    name: {en: Sliding under uplift, uk: Зсув за висмикування}
    unit: kN
    source: {doc: dbn, clause: "7.10.6", basis: practice}
    failure:
      en: "{attempt}: while pulled up it holds a horizontal force of {limit:.0f} kN, against {value:.0f} kN."
      uk: "{attempt}: за висмикування зсувна сила {value:.0f} кН перевищує утримувальну {limit:.0f} кН."
  anchor_depth:
    name: {en: Depth of the anchor slab, uk: Заглиблення анкерної плити}
    unit: m
    source: {doc: dbn, clause: "Е.2", basis: practice}
    failure:
      en: "{attempt}: a slab this wide must be {value:.1f} m deep in sand or clayey soil, and is {limit:.1f} m."
      uk: "{attempt}: плиту такої ширини слід заглибити в піщаний або глинистий ґрунт на {value:.1f} м, а заглиблено на {limit:.1f} м."
  backfill_pressure:
    name: {en: Pull on the backfill in service, uk: Висмикування за деформаціями засипки}
    unit: kN
    source: {doc: manual_a, clause: "1.2.1", basis: practice}
    failure:
      en: "{attempt}: the service pull is {value:.0f} kN, and the backfill yields above {limit:.0f} kN."
      uk: "{attempt}: експлуатаційна висмикувальна сила {value:.0f} кН перевищує допустиму за деформаціями засипки {limit:.0f} кН."
