# Structures that annex И does not name. In limit_deformations.csv timber takes its item 2, aerated blocks
# unreinforced masonry without the allowance for a slab, and a tank item 6. That reading is practice.

messages:
  word.timber: {en: "timber house", uk: "дерев’яний будинок"}
  word.aerated_block: {en: "aerated concrete blocks", uk: "кладка з газобетонних блоків"}
  word.tank: {en: "steel tank", uk: "сталевий резервуар"}
