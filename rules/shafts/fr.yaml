# French for the phrases of this folder.
Shaft: Arbre
A stepped round beam on two simple supports, bent in two planes and twisted. The stresses are taken at every bearing, load and shoulder, since none is greater between them. The deflection is the curvature integrated twice, in closed form.:
  Poutre ronde étagée sur deux appuis simples, fléchie dans deux plans et tordue. Les contraintes sont calculées à chaque palier, charge et épaulement, car aucune n’est plus grande entre eux. La flèche est la double intégrale de la courbure, sous forme analytique.
critical speeds, in whirl and in torsion: vitesses critiques, de flexion et de torsion
the shaft's own weight and unbalance, unless they are given as loads:
  poids propre et balourd de l’arbre, sauf s’ils sont donnés comme charges
keys, splines, press fits and fretting: clavettes, cannelures, frettages et corrosion de contact
stress concentrations at shoulders and notches, under static load:
  concentrations de contrainte aux épaulements et aux entailles, en statique
The bearings are rigid points that hold the shaft in every radial direction and let it tilt. Loads act at points.:
  Les paliers sont des appuis ponctuels rigides, qui retiennent l’arbre dans toutes les directions radiales et le laissent s’incliner. Les charges sont ponctuelles.
Place of bearing A: Position du palier A
Place of bearing B: Position du palier B
Bearing that takes the axial force: Palier qui reprend l’effort axial
bearing A: palier A
bearing B: palier B
Place where the torque enters: Position de l’entrée du couple
Place where the torque leaves: Position de la sortie du couple
Distance to either side of a jump: Distance de part et d’autre d’une discontinuité
Bearings at least 1.5 diameters apart: Paliers distants d’au moins 1,5 diamètre
"So short a span is not a beam on two points: the reactions depend on the bearings' width and stiffness.":
  "Une portée si courte n’est pas une poutre sur deux points : les réactions dépendent de la largeur et de la raideur des paliers."
buckling under the axial force: flambement sous l’effort axial
The shear coefficient of a thick-walled segment lies between those of the bar and the tube.:
  Le coefficient de cisaillement d’un tronçon à paroi épaisse est compris entre ceux de la barre et du tube.
Second moment of area at bearing A: Moment quadratique au palier A
Second moment of area at bearing B: Moment quadratique au palier B
Deflection along y, from the tangent at x = 0: Flèche selon y, depuis la tangente en x = 0
Deflection along z, from the tangent at x = 0: Flèche selon z, depuis la tangente en x = 0
Its value at bearing A: Sa valeur au palier A
Slope at x = 0 in the plane xy: Pente en x = 0 dans le plan xy
Slope at x = 0 in the plane xz: Pente en x = 0 dans le plan xz
Deflection in the plane xy: Flèche dans le plan xy
Deflection in the plane xz: Flèche dans le plan xz
Slope in the plane xy: Pente dans le plan xy
Slope in the plane xz: Pente dans le plan xz
Slope at bearing A: Pente au palier A
Slope at bearing B: Pente au palier B
Slope at the probe: Pente au point d’étude
Angle of twist: Angle de torsion
Largest slope, estimated: Pente maximale, estimée
Buckling load, at least: Charge de flambement, au moins
Slopes within 0.15 rad: Pentes d’au plus 0,15 rad
The lever arms change as the shaft bends, which is not computed.:
  Les bras de levier changent quand l’arbre fléchit, ce qui n’est pas calculé.
Axial compression within a tenth of the buckling load: Compression axiale sous le dixième de la charge de flambement
The compression adds to the bending, and may buckle the shaft. Neither is computed.:
  La compression accroît la flexion et peut faire flamber l’arbre. Aucun de ces effets n’est calculé.
fatigue, although a shaft that turns reverses its bending stress at every turn:
  fatigue, bien que la contrainte de flexion d’un arbre tournant s’inverse à chaque tour
the notch effect of the shoulders that have no notch_factor: effet d’entaille des épaulements sans coefficient d’entaille
The shaft turns under loads that stand still, so the bending stress is fully reversed. The torque and the axial force are steady (Goodman's line). A notch factor raises all these stresses alike.:
  "L’arbre tourne sous des charges fixes : la contrainte de flexion est purement alternée. Le couple et l’effort axial sont constants (droite de Goodman). Un coefficient d’effet d’entaille majore également toutes ces contraintes."
The fatigue strength is taken as that of the shaft itself, with its size and its surface.:
  La limite d’endurance est prise comme celle de l’arbre lui-même, effets d’échelle et d’état de surface compris.
Ratio of the bending stress, least over greatest: Rapport de la contrainte de flexion, mini sur maxi
Notch factor, at least, everywhere: Coefficient d’effet d’entaille minimal, en tout point
Factor on the fatigue strength, for size and surface:
  Coefficient d’échelle et d’état de surface sur la limite d’endurance
Notches: Entailles
Place of the notch: Position de l’entaille
Stresses at the notches: Contraintes aux entailles
Fatigue strength of the shaft: Limite d’endurance de l’arbre
Equivalent reversed stress, without a notch: Contrainte alternée équivalente, sans entaille
Largest reversed stress at a bearing or a load: Contrainte alternée maximale aux paliers et aux charges
Place of the largest reversed stress: Lieu de la contrainte alternée maximale
The axes x, y and z are right-handed, with x along the shaft. A couple is positive by the right-hand rule.:
  Le repère x, y, z est direct, avec x le long de l’arbre. Un couple est positif dans le sens direct.
Place of the load: Position de la charge
Stresses at the loads: Contraintes au droit des charges
Combined stress: Contrainte combinée
Force along z: Force selon z
Axial force: Effort axial
Couple about y: Couple autour de y
Couple about z: Couple autour de z
Couple, clockwise: Couple, en sens horaire
Segments: Tronçons
Notch factor at its end: Coefficient d’effet d’entaille à sa fin
Diameter within 60 wall thicknesses: Diamètre d’au plus 60 épaisseurs de paroi
So thin a wall may buckle or flatten, which is not checked.:
  Une paroi si mince peut voiler ou s’ovaliser, ce qui n’est pas vérifié.
Sections of the segments: Sections des tronçons
Area for the shear stress: Aire pour la contrainte de cisaillement
Area for the shear strain: Section réduite
Stresses where each segment ends, on the thinner side: Contraintes à la fin de chaque tronçon, du côté le plus mince
Stress from torsion: Contrainte de torsion
Change of the flexibility, as a share of the segment's own: Variation de la souplesse, rapportée à celle du tronçon
What each shoulder adds to the deflection: Contribution de chaque épaulement à la flèche
Equivalent couple: Couple équivalent
Equivalent force: Force équivalente
Change of the mean shear stress: Variation de la contrainte moyenne de cisaillement
Twist of the segment: Angle de torsion du tronçon
Largest diameter: Diamètre maximal
Second moment of area, just beyond x: Moment quadratique, juste après x
Area for the shear strain, just beyond x: Section réduite, juste après x
Section modulus at x; at a shoulder, the lesser: Module de flexion en x ; à un épaulement, le plus petit
Area at x; at a shoulder, the lesser: Aire en x ; à un épaulement, la plus petite
Area for the shear stress at x; at a shoulder, the lesser:
  Aire pour le cisaillement en x ; à un épaulement, la plus petite
A reaction's components are those of the force that the shaft puts on the bearing.:
  Les composantes d’une réaction sont celles de la force que l’arbre exerce sur le palier.
The torque acts over the whole length.: Le couple de torsion agit sur toute la longueur.
Load on bearing A, along y: Charge sur le palier A, selon y
Load on bearing A, along z: Charge sur le palier A, selon z
Load on bearing B, along y: Charge sur le palier B, selon y
Load on bearing B, along z: Charge sur le palier B, selon z
Radial load on bearing A: Charge radiale sur le palier A
Radial load on bearing B: Charge radiale sur le palier B
Load on the locating bearing, along x: Charge sur le palier fixe, selon x
Axial load on the locating bearing: Charge axiale sur le palier fixe
Bending moment in the plane xy: Moment fléchissant dans le plan xy
Bending moment in the plane xz: Moment fléchissant dans le plan xz
Shear force along y: Effort tranchant selon y
Shear force along z: Effort tranchant selon z
Last bearing or load: Dernier palier ou dernière charge
Bending moment at bearing A: Moment fléchissant au palier A
Bending moment at bearing B: Moment fléchissant au palier B
Largest bending moment: Moment fléchissant maximal
Where a force, a moment or the section jumps, the worse side of each is taken together.:
  Là où un effort, un moment ou la section est discontinu, on cumule le côté le plus défavorable de chacun.
The combined stress is von Mises', at the outer fibre or at the neutral axis, where transverse shear adds to the torsion. Only the bending stress gains from the bending allowance.:
  La contrainte combinée est celle de von Mises, sur la fibre extrême ou sur l’axe neutre, où le cisaillement transverse s’ajoute à la torsion. Seule la contrainte de flexion bénéficie de la majoration en flexion.
Axial stress: Contrainte axiale
Bending stress at bearing A: Contrainte de flexion au palier A
Bending stress at bearing B: Contrainte de flexion au palier B
Bending stress where the torque enters: Contrainte de flexion à l’entrée du couple
Bending stress where the torque leaves: Contrainte de flexion à la sortie du couple
Transverse shear at bearing A: Cisaillement transverse au palier A
Transverse shear at bearing B: Cisaillement transverse au palier B
Largest bending stress: Contrainte de flexion maximale
Bending with torsion and axial force: Flexion, torsion et effort axial
Least second moment of area: Moment quadratique minimal
Euler's load of the thinnest segment: Charge d’Euler du tronçon le plus mince
Goodman's line, on von Mises' stresses: Droite de Goodman, sur les contraintes de von Mises
Loads on the bearings: Charges sur les paliers

# Refusals, hints and defaults
this lies off the shaft, which is {length} long: cette position est hors de l’arbre, long de {length}
both bearings are at one place, so nothing keeps the shaft from tilting:
  "les deux paliers sont au même endroit : rien n’empêche l’arbre de basculer"
missing; give both torque_from and torque_to, or neither for the whole length:
  valeur manquante ; donner les positions d’entrée et de sortie du couple, ou aucune des deux s’il agit sur toute la longueur
missing; torque_from and torque_to say where it acts:
  valeur manquante ; les positions d’entrée et de sortie du couple sont données, mais pas le couple
the torque leaves where it enters, so it would twist nothing: "le couple sort là où il entre : il ne tordrait rien"
missing; say which bearing takes the force_x, a or b:
  valeur manquante ; indiquer le palier qui reprend l’effort axial, A ou B
large_deflection is not available for a shaft: la théorie des grands déplacements n’est pas disponible pour un arbre
missing; give at least one load, or a torque: valeur manquante ; donner au moins une charge, ou un couple de torsion
the bore must be smaller than the diameter, which is {diameter}:
  l’alésage doit être inférieur au diamètre, qui est de {diameter}
the segment before is no wider than this bore, so the two do not touch:
  "le tronçon précédent n’est pas plus gros que cet alésage : les deux ne se touchent pas"
this segment fits inside the bore of the one before, so the two do not touch:
  "ce tronçon tient dans l’alésage du précédent : les deux ne se touchent pas"
a notch factor is for the shoulder where its segment ends, and the last has none; put it on the segment before:
  un coefficient d’effet d’entaille concerne l’épaulement qui termine son tronçon, et le dernier n’en a pas ; le porter sur le tronçon précédent
the load lies off the shaft, which is {length} long: la charge est hors de l’arbre, long de {length}
a shaft that turns reverses its bending stress fully, under a steady torque; write -1 or leave it out:
  un arbre tournant subit une flexion purement alternée, sous un couple constant ; écrire -1 ou omettre la valeur
the notch lies off the shaft, which is {length} long: l’entaille est hors de l’arbre, long de {length}
