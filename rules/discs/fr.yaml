? The fatigue limits are taken as stated, with no safety factor. They must hold for this thickness and life, at the lower
  stress of either edge.
: Les limites de fatigue sont prises telles quelles, sans coefficient de sécurité. Elles doivent valoir pour cette épaisseur
  et cette durée de vie, à la contrainte inférieure de chacune des deux arêtes.
No preload is given, so each cycle starts from the free length.: Aucune précharge n’est donnée ; chaque cycle part donc
  de la longueur libre.
Travel of the stack at the preload: Course de l’empilage à la précharge
Force on the stack at the preload: Force sur l’empilage à la précharge
Allowable stress range: Étendue de contrainte admissible
Allowable upper stress: Contrainte supérieure admissible
Travel of one disc under the preload: Course d’une rondelle sous la précharge
Travel of one disc at the start of a cycle: Course d’une rondelle au début d’un cycle
Travel of one disc at the least stress of edge II: Course d’une rondelle à la plus faible contrainte de l’arête II
Lower stress at edge II: Contrainte inférieure à l’arête II
Lower stress at edge III: Contrainte inférieure à l’arête III
Stress range at edge II: Étendue de contrainte à l’arête II
Stress range at edge III: Étendue de contrainte à l’arête III
Greater stress range: Plus grande étendue de contrainte
Greater upper stress: Plus grande contrainte supérieure
Upper stress of the cycle: Contrainte supérieure du cycle
Preload of at least 0.15 of the cone height: Précharge d’au moins 0,15 fois la hauteur du cône
With less, cracks can start at edge I, which presetting leaves in tension.: En deçà, des fissures peuvent naître à l’arête
  I, que la préconformation laisse en traction.
Thin enough to have no contact flats: Assez mince pour être sans faces d’appui
Contact flats change the stresses at the edges. Take those from the maker's table.: Les faces d’appui modifient les contraintes
  aux arêtes. Prendre celles du tableau du fabricant.
stack, up to four packs of three: empilage, jusqu’à quatre paquets de trois
Disc spring: Rondelle ressort
? 'Almen and László''s equations, in the form of DIN 2092: the section turns without bending. The reference stress at
  OM is held against the yield strength, with no bending allowance.'
: 'Équations d’Almen et László, sous la forme de la DIN 2092 : la section tourne sans se déformer. La contrainte de référence
  en OM est comparée à la limite d’élasticité, sans majoration en flexion.'
setting, creep and relaxation: tassement, fluage et relaxation
the maker's tolerance on the force: tolérance du fabricant sur la force
friction at the seats and on the guide, and wear: frottement aux appuis et sur le guide, et usure
buckling of a stack that is not guided: flambement d’un empilage non guidé
contact flats and the reduced thickness that goes with them: faces d’appui et épaisseur réduite qui les accompagne
The force acts on the edges I and III. The discs are alike, and share the travel equally.: La force s’applique aux arêtes
  I et III. Les rondelles sont identiques et se partagent également la course.
The stress at edge I is nominal. It passes the yield strength in standard discs, which the maker has preset.: La contrainte
  à l’arête I est nominale. Elle dépasse la limite d’élasticité dans les rondelles normalisées, que le fabricant a préconformées.
No safety factor is stated, so none is applied, as in the makers' tables.: Aucun coefficient de sécurité n’est donné ;
  aucun n’est donc appliqué, comme dans les tableaux des fabricants.
? Travel and stresses are those without friction. Each face between nested discs adds {face_friction} to the force on
  loading, and takes as much off on unloading.
: La course et les contraintes sont calculées sans frottement. Chaque face entre rondelles emboîtées ajoute {face_friction}
  à la force en charge, et en retire autant en décharge.
? The force peaks at {peak_force} before the discs are flat. Between the flat force and that peak, one force has two travels.
: La force culmine à {peak_force} avant la mise à plat. Entre la force à plat et ce sommet, une même force a deux courses.
? This force is met at {spring_travel} and again at {second_travel}, from where the discs fall flat. The stresses are
  therefore those of flat discs.
: Cette force est atteinte à {spring_travel}, puis à {second_travel}, d’où les rondelles tombent à plat. Les contraintes
  sont donc celles des rondelles à plat.
The stack cannot carry this force, so the travel and the stresses are those of flat discs.: L’empilage ne peut pas porter
  cette force ; la course et les contraintes sont donc celles des rondelles à plat.
Outer diameter: Diamètre extérieur
Inner diameter: Diamètre intérieur
Cone height: Hauteur du cône
Discs nested in each pack: Rondelles emboîtées par paquet
Packs in series: Paquets en série
Travel of the stack: Course de l’empilage
Force on the stack: Force sur l’empilage
Share of the force that each nested face adds: Part de la force qu’ajoute chaque face emboîtée
Ratio of the diameters: Rapport des diamètres
Constant of the force: Constante de la force
Constant of the hoop stress: Constante de la contrainte circonférentielle
Constant of the bending stress: Constante de la contrainte de flexion
Scale of the stresses: Échelle des contraintes
Force at a travel s of each disc: Force pour une course s de chaque rondelle
Stress at the lower inner edge: Contrainte à l’arête intérieure du dessous
Stress at the lower outer edge: Contrainte à l’arête extérieure du dessous
Free length of the stack: Longueur libre de l’empilage
Travel to flat: Course de mise à plat
Force when flat: Force à plat
Travel of one disc at the greatest force: Course d’une rondelle à la force maximale
Greatest force: Force maximale
Travel of one disc under the rising force: Course d’une rondelle sous la force croissante
Travel of one disc at the same force past the peak: Course d’une rondelle pour la même force, après le sommet
Travel of one disc: Course d’une rondelle
Second travel at the same force: Seconde course pour la même force
Force on loading, with friction: Force en charge, avec frottement
Force on unloading, with friction: Force en décharge, avec frottement
Reference stress on the upper face: Contrainte de référence sur la face supérieure
Stress at the upper inner edge: Contrainte à l’arête intérieure du dessus
Allowable reference stress: Contrainte de référence admissible
Safety factor that the reference stress leaves on the yield strength: Coefficient de sécurité que la contrainte de référence
  laisse sur la limite d’élasticité
Reference stress: Contrainte de référence
The limit includes the stated safety factor of {safety_factor}. The makers' tables have none.: La limite comprend le coefficient
  de sécurité donné, de {safety_factor}. Les tableaux des fabricants n’en ont pas.
Travel short of flat: Course en deçà de la mise à plat
The travel is that of the whole stack, from its free length.: La course est celle de tout l’empilage, depuis sa longueur
  libre.
Force that the stack can carry: Force que l’empilage peut porter
Discs in series short of their greatest force: Rondelles en série en deçà de leur force maximale
Past the peak some discs snap flat while others spring back. Use a flatter cone or a thicker disc.: Après le sommet, certaines
  rondelles claquent à plat tandis que d’autres se détendent. Choisir un cône plus plat ou une rondelle plus épaisse.
One travel for this force: Une seule course pour cette force
This force has two travels, {spring_travel} and {second_travel}. The stresses are those of flat discs.: Cette force a
  deux courses, {spring_travel} et {second_travel}. Les contraintes sont celles des rondelles à plat.
This force has two travels, so single discs of the stack may snap flat.: Cette force a deux courses ; des rondelles de
  l’empilage peuvent donc claquer à plat.
Travel within 0.8 of the cone height: Course d’au plus 0,8 fois la hauteur du cône
Near flat the disc rolls on its seats, so the real force is higher than calculated.: Près de la mise à plat, la rondelle
  roule sur ses appuis ; la force réelle dépasse donc le calcul.
Outer diameter at least 1.75 times the inner: Diamètre extérieur d’au moins 1,75 fois l’intérieur
Outer diameter at most 2.5 times the inner: Diamètre extérieur d’au plus 2,5 fois l’intérieur
Outer diameter at least 15 thicknesses: Diamètre extérieur d’au moins 15 épaisseurs
Outer diameter at most 50 thicknesses: Diamètre extérieur d’au plus 50 épaisseurs
At most three nested discs: Au plus trois rondelles emboîtées
Friction then makes the force uncertain, and heats a stack that cycles.: Le frottement rend alors la force incertaine,
  et échauffe un empilage qui travaille en cycles.
Stack no longer than three diameters: Empilage d’au plus trois diamètres de long
The discs at the moving end take more than their share. Divide the stack with guided washers.: Les rondelles du côté mobile
  prennent plus que leur part. Diviser l’empilage par des rondelles guidées.
Force against travel: Force en fonction de la course
Stress at the lower edges against the travel of one disc: Contraintes du dessous selon la course d’une rondelle
"Edge I within the yield strength, where that is below 800 MPa":
  "Arête I sous la limite d’élasticité, si celle-ci est inférieure à 800 MPa"
"The test at OM is meant for preset discs of spring material. This one yields at its inner edge, and will lose height.":
  "Le critère en OM vaut pour des rondelles préconformées en matériau à ressorts. Celle-ci plastifie à son arête intérieure et perdra de la hauteur."
Almen and László, in the form of DIN 2092 as reported: Almen et László, sous la forme de la DIN 2092 citée de seconde main
Friction as a share of the force for each face: Frottement compté par face, en fraction de la force

# Refusals, hints and defaults
the hole must be smaller than the outer diameter of {outer_diameter}:
  le trou doit être plus petit que le diamètre extérieur de {outer_diameter}
the rim is narrower than the disc's thickness or its cone height, so this is no disc spring:
  "la couronne est plus étroite que l’épaisseur ou que la hauteur du cône : ce n’est pas une rondelle ressort"
give preload_travel or preload_force, not both: donner la course ou la force de précharge, mais pas les deux
the preload lies beyond the working travel of {spring_travel}; both count from the free length:
  la précharge dépasse la course de travail de {spring_travel} ; toutes deux se comptent depuis la longueur libre
the preload lies beyond the working position, where the force is {spring_force}:
  la précharge dépasse la position de travail, où la force est de {spring_force}
it is the free height of one disc less its thickness: c’est la hauteur libre d’une rondelle moins son épaisseur
