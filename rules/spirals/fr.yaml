Spiral spring: Ressort spiral
? A flat strip in many turns that do not touch, wound up by its arbor. A clamped outer end bends the strip evenly. A pinned
  one doubles the moment opposite the pin, and its rotation follows from the strain energy.
: Lame plate en nombreuses spires non jointives, armée par son arbre. Une extrémité extérieure encastrée fléchit la lame
  uniformément. Articulée, elle double le moment à l’opposé de l’axe, et la rotation découle de l’énergie de déformation.
contact and friction between the turns, as in a mainspring that fills its barrel: contact et frottement entre spires,
  comme dans un ressort moteur qui remplit son barillet
the bends and holes that hold the ends: pliures et trous qui tiennent les extrémités
residual stress from coiling: contraintes résiduelles d’enroulement
room for the turns to open when the moment reverses: place pour l’ouverture des spires quand le moment s’inverse
The moment winds the spring up. The arbor turns in bearings, and the strip bends as a beam.: Le moment arme le ressort.
  L’arbre tourne dans des paliers, et la lame fléchit comme une poutre.
? No barrel is given, so the turns are taken to be very many. The real stress is up to 11 % higher with ten turns, and
  32 % with three.
: Aucun barillet n’est donné ; les spires sont donc supposées très nombreuses. La contrainte réelle est jusqu’à 11 % plus
  forte avec dix spires, et 32 % avec trois.
The free spring's turns are evenly spaced, from the arbor to the barrel.: Les spires du ressort libre sont régulièrement
  espacées, de l’arbre au barillet.
Active length of the strip: Longueur active de la lame
Outer end: Extrémité extérieure
Moment on the arbor: Moment sur l’arbre
Angle through which the arbor is wound: Angle d’armage de l’arbre
Radius of the arbor: Rayon de l’arbre
Radius at which the outer end is held: Rayon d’attache de l’extrémité extérieure
Gain in rotation from the pinned end: Gain de rotation dû à l’articulation
Rate: Raideur
Rotation of the arbor: Rotation de l’arbre
Stored energy: Énergie emmagasinée
Turns of the free spring: Spires du ressort libre
Turns when wound tight on the arbor: Spires du ressort serré sur l’arbre
Rotation that winds the spring tight: Rotation qui serre le ressort à bloc
Room to wind up: Place pour l’armage
The strip does not fit between the arbor and the barrel.: La lame ne tient pas entre l’arbre et le barillet.
At least three turns: Au moins trois spires
Strip at least 120 thicknesses long: Lame d’au moins 120 épaisseurs de long
Arbor's radius at least five thicknesses: Rayon de l’arbre d’au moins cinq épaisseurs
Strip no thicker than it is wide: Lame au plus aussi épaisse que large
The thickness is radial. A strip wound on edge can tip sideways.: L’épaisseur est radiale. Une lame enroulée sur chant
  peut déverser.
Moment against rotation: Moment en fonction de la rotation
"With no barrel given, the stress of three turns within the limit":
  "Faute de barillet, contrainte de trois spires sous la limite"
"With no barrel given, the fatigue of three turns within the limit":
  "Faute de barillet, fatigue de trois spires sous la limite"
"Whether it holds depends on the number of turns. Give barrel_diameter and arbor_diameter.":
  "La tenue dépend du nombre de spires. Donnez barrel_diameter et arbor_diameter."
Least work, derived for designcheck: Théorème du travail minimal, appliqué pour designcheck
Bhandari's moments, as reported, with designcheck's own term for the barrel: Moments de Bhandari, cité de seconde main, avec un terme propre à designcheck pour le barillet
Turns: Spires

# Refusals, hints and defaults
the arbor must be smaller than the barrel: l’arbre doit être plus petit que le barillet
or give the rotation as wind_up: ou donner la rotation dans wind_up
