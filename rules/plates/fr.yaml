# French for the phrases of this folder.
Radius: Rayon
Circular plate: Plaque circulaire
Annular plate: Plaque annulaire
Loads and deflections are positive downwards. Stresses are those of the lower face, positive in tension.:
  Charges et flèches sont positives vers le bas. Les contraintes sont celles de la face inférieure, positives en traction.
The edges are free to move radially, and no membrane stress is counted.:
  Les bords sont libres radialement, et aucune contrainte de membrane n’est comptée.
Supports hold the ring both ways; a negative reaction means that the support pulls it down.:
  Les appuis sont bilatéraux ; une réaction négative signifie que l’appui tire l’anneau vers le bas.
Edge: Bord
Outer edge: Bord extérieur
Inner edge: Bord intérieur
free: libre
simply supported: appui simple
clamped: encastré
guided (no rotation, free to move): guidé (sans rotation, libre en translation)
Outer radius: Rayon extérieur
Inner radius: Rayon intérieur
Radius of the knife edge: Rayon de l’appui circulaire
Pressure, as a total force: Pression, en force totale
Line load on a circle: Charge linéique sur un cercle
Line load, in all: Charge linéique totale
Radius of the line load: Rayon de la charge linéique
Load on a central disc: Charge sur un disque central
Load on a central disc, in all: Charge totale sur un disque central
Radius of the loaded disc: Rayon du disque chargé
Equivalent radius: Rayon équivalent
Central force: Force centrale
Flexural rigidity: Rigidité en flexion
Edge moment that the support releases: Moment d’encastrement libéré par l’appui
Bending moments: Moments fléchissants
Radial moment: Moment radial
Tangential moment: Moment circonférentiel
Radial stress: Contrainte radiale
Tangential stress: Contrainte circonférentielle
Tangential curvature, slope over r: Courbure circonférentielle, pente sur r
Radius of the largest stress: Rayon de la contrainte maximale
Radius of the largest deflection: Rayon de la flèche maximale
Slope at the outer edge: Rotation au bord extérieur
Conditions at the edges and supports: Conditions aux bords et aux appuis
Constant of integration: Constante d’intégration
Reaction at the inner edge: Réaction au bord intérieur
Reaction at the knife edge: Réaction de l’appui circulaire
Inner edge held: Bord intérieur appuyé
Inner edge kept level: Bord intérieur sans rotation
Inner edge free to turn: Bord intérieur libre en rotation
Outer edge held: Bord extérieur appuyé
Outer edge kept level: Bord extérieur sans rotation
Outer edge free to turn: Bord extérieur libre en rotation
Held at the knife edge: Flèche nulle sur l’appui
The reactions carry the loads: Équilibre des charges
Small-deflection theory, up to half the thickness: Petits déplacements, jusqu’à la demi-épaisseur
transverse shear: cisaillement transverse
buckling under loads in the plate's plane: voilement sous des charges dans le plan de la plaque
the bolts, welds and seals at the edges: boulons, soudures et joints des bords
wrinkling of the rim: plissement du bord
"Von Kármán's theory: the middle surface stretches, and slopes stay moderate. The largest stress is membrane plus bending. Membrane stress gains nothing from the bending allowance, and is raised by the same factor for that check.":
  "Théorie de von Kármán : le feuillet moyen s’allonge et les rotations restent modérées. La contrainte maximale cumule membrane et flexion. La contrainte de membrane ne bénéficie pas de la majoration en flexion : elle est multipliée par le même facteur pour cette vérification."
Edge, radially: Bord, dans le sens radial
free to slide: libre de glisser
held: bloqué
Von Kármán's equations: Équations de von Kármán
Radial curvature: Courbure radiale
Radial membrane force: Effort de membrane radial
Tangential membrane force: Effort de membrane circonférentiel
Symmetry at the centre: Symétrie au centre
Outer edge held radially: Bord extérieur bloqué radialement
Outer edge free to slide: Bord extérieur libre de glisser
Radial membrane stress: Contrainte de membrane radiale
Tangential membrane stress: Contrainte de membrane circonférentielle
Membrane stress at the centre: Contrainte de membrane au centre
Radial pull on the outer edge: Traction radiale au bord extérieur
Moderate slopes, up to a deflection of an eighth of the radius:
  Rotations modérées, jusqu’à une flèche du huitième du rayon
A sliding rim, which is compressed, up to a deflection of 5 thicknesses:
  Bord glissant, donc comprimé, jusqu’à une flèche de 5 épaisseurs
Beyond that it may wrinkle, which an axisymmetric theory cannot show.:
  Au-delà, il peut se plisser, ce qu’une théorie axisymétrique ne peut pas montrer.
Membrane stress: Contrainte de membrane
Axisymmetric plate theory. In the linear theories the solutions for a clamped edge are summed, and a simple support releases the edge moment that they leave.:
  Théorie des plaques axisymétriques. En théorie linéaire, les solutions à bord encastré sont superposées, et un appui simple libère leur moment d’encastrement.
A load on less than half the thickness in radius is spread over an equivalent radius, for the stress and the shear.:
  Une charge de rayon inférieur à la demi-épaisseur est répartie sur un rayon équivalent, pour la contrainte et le cisaillement.
Reaction at the outer edge: Réaction au bord extérieur
Moment at the outer edge: Moment au bord extérieur
"Kirchhoff's theory: deflections are small, and shear strain is neglected.":
  "Théorie de Kirchhoff : les déplacements sont petits et la déformation d’effort tranchant est négligée."
"Mindlin's theory: deflections are small.": "Théorie de Mindlin : les déplacements sont petits."
Shear rigidity: Rigidité à l’effort tranchant
Radius of the largest shear force: Rayon de l’effort tranchant maximal
Axisymmetric plate theory. Each load and reaction adds a particular solution that starts at its own radius, and the constants and reactions follow from the conditions at the edges and the support.:
  Théorie des plaques axisymétriques. Chaque charge et chaque réaction ajoute une solution particulière à partir de son rayon ; les constantes et les réactions résultent des conditions aux bords et à l’appui.
Simple supports can pull: Appuis simples bilatéraux
Moment at the inner edge: Moment au bord intérieur
Greatest pull of a simple support: Plus forte traction sur un appui simple
No simple support has to pull: Aucun appui simple ne travaille en traction
"The part would lift off it. If it is held both ways, write held_down: true.":
  "La pièce en décollerait. Si elle est tenue dans les deux sens, écrire « held_down: true »."
Thin enough for the theory: Plaque assez mince pour la théorie
"Write theory: large_deflection.": "Écrire « theory: large_deflection »."
deformed shape, exaggerated: déformée, amplifiée
"It is deeper than it is wide. For a ring that is loaded in its own plane, write kind: closed.": >-
  La pièce est plus haute que large. Pour un anneau chargé dans son plan, choisissez l’anneau fermé.
Rectangular plate: Plaque rectangulaire
? Kirchhoff's plate theory. Each load has its coefficients of moment, deflection and shear, which depend on the place, the proportions and the edges. The loads are summed, and each largest value is searched for over the whole plate.
: Théorie des plaques de Kirchhoff. Chaque charge a ses coefficients de moment, de flèche et d’effort tranchant, qui dépendent du point, des proportions et des bords. Les charges sont superposées, et chaque maximum est cherché sur toute la plaque.
lifting off a simple support: décollement d’un appui simple
The origin is the centre, and x runs along the long side. Each largest value recurs in all four quarters.:
  L’origine est au centre, et x suit le grand côté. Chaque maximum se retrouve dans les quatre quarts.
The edges are rigid and hold the plate both ways, at the corners too. No membrane stress is counted.:
  Les appuis sont rigides et bilatéraux, y compris aux coins. Aucune contrainte de membrane n’est comptée.
The series A, B and C solve the plate's equation for these edges, in Chebyshev polynomials. They are rounded, so a coefficient that should vanish keeps a trace.:
  Les séries A, B et C résolvent l’équation des plaques pour ces bords, en polynômes de Tchebychev. Elles sont arrondies, si bien qu’un coefficient nul en théorie garde un résidu.
All edges: Tous les bords
Long edges: Grands bords
Short edges: Petits bords
All edges simply supported: Tous les bords en appui simple
Long edges clamped: Grands bords encastrés
Short edges clamped: Petits bords encastrés
All edges clamped: Tous les bords encastrés
Radius for the stresses: Rayon pour les contraintes
Long side: Grand côté
Short side: Petit côté
Ratio of the sides: Rapport des côtés
Argument of the series: Argument des séries
Argument of the series A: Argument des séries A
Argument of the series B and C: Argument des séries B et C
Argument of the series, across: Argument des séries, en travers
Distance from the centre, at least the radius: Distance au centre, au moins égale au rayon
"Pressure: coefficient of moment along a": "Pression : coefficient de moment selon a"
"Pressure: coefficient of moment along b": "Pression : coefficient de moment selon b"
"Pressure: coefficient of twist": "Pression : coefficient de torsion"
"Pressure: coefficient of deflection": "Pression : coefficient de flèche"
"Pressure: coefficient of shear along a": "Pression : coefficient d’effort tranchant selon a"
"Pressure: coefficient of shear along b": "Pression : coefficient d’effort tranchant selon b"
"Force: coefficient of curvature along a": "Force : coefficient de courbure selon a"
"Force: coefficient of curvature along b": "Force : coefficient de courbure selon b"
"Force: coefficient of moment along a": "Force : coefficient de moment selon a"
"Force: coefficient of moment along b": "Force : coefficient de moment selon b"
"Force: coefficient of twist": "Force : coefficient de torsion"
"Force: coefficient of deflection": "Force : coefficient de flèche"
"Force: coefficient of shear along a": "Force : coefficient d’effort tranchant selon a"
"Force: coefficient of shear along b": "Force : coefficient d’effort tranchant selon b"
Moment along the long side: Moment selon le grand côté
Moment along the short side: Moment selon le petit côté
Twisting moment: Moment de torsion
Shear force along the long side: Effort tranchant selon le grand côté
Shear force along the short side: Effort tranchant selon le petit côté
Equivalent moment, by von Mises: Moment équivalent de von Mises
Equivalent stress, with twisting: Contrainte équivalente, torsion comprise
Largest equivalent stress, with twisting: Contrainte équivalente maximale, torsion comprise
Place of the largest equivalent stress: Position de la contrainte équivalente maximale
Place of the largest shear force: Position de l’effort tranchant maximal
Force that holds each corner down: Force d’ancrage de chaque coin
Reaction of all the edges: Réaction de l’ensemble des bords
Greater of the bending and the equivalent stress: Maximum des contraintes de flexion et équivalente
Sum of the moments: Somme des moments
Twisting, as at a simply supported corner, puts it above the bending stress of {max_stress}.:
  La torsion, comme à un coin en appui simple, la porte au-dessus de la contrainte de flexion de {max_stress}.
"Shear strain would add about {shear_share} to the deflection.": "Le cisaillement ajouterait environ {shear_share} à la flèche."
The deflection is understated by about that share.: La flèche est sous-estimée à peu près dans cette proportion.
Bending stress, along either side: Contrainte de flexion, selon l’un ou l’autre côté
Von Kármán's equations, solved by collocation: Équations de von Kármán, résolues par collocation
Handbook rule for a concentrated load: Règle de formulaire pour une charge concentrée
Axisymmetric plate theory: Théorie des plaques axisymétriques
Mindlin's plate theory: Théorie des plaques de Mindlin
Kirchhoff's plate theory: Théorie des plaques de Kirchhoff
Reactions: Réactions
Coefficients from series computed for designcheck: Coefficients tirés de séries calculées pour designcheck
General solution: Solution générale

# Refusals, hints and defaults
large_deflection takes pressure alone, and no ring, patch or point load:
  la théorie des grands déplacements n’admet qu’une pression, sans charge linéique, localisée ni ponctuelle
with large_deflection the stress does not follow the load, so load_ratio must be -1, or from 0 to 1:
  "en grands déplacements, la contrainte n’est pas proportionnelle à la charge : le rapport de charge doit donc valoir -1, ou être compris entre 0 et 1"
large_deflection is not available for a foil under so much pressure; it is a membrane, not a plate:
  la théorie des grands déplacements n’est pas disponible pour une feuille sous une telle pression ; c’est une membrane, et non une plaque
large_deflection finds no stable, accurate solution beyond {load_share} of the pressure:
  la théorie des grands déplacements ne trouve pas de solution stable et précise au-delà de {load_share} de la pression
the load lies off the plate, whose radius is {plate_radius}:
  la charge est hors de la plaque, dont le rayon est de {plate_radius}
it is thicker than its short side of {b}, and so is no plate:
  "l’épaisseur dépasse le petit côté de {b} : ce n’est pas une plaque"
give long_edges and short_edges, or edge for all four:
  donner long_edges et short_edges, ou « Tous les bords » pour les quatre
the load lies off the plate, whose short side is {b}: la charge est hors de la plaque, dont le petit côté est de {b}
the hole must be smaller than the plate, whose outer_radius is {outer_radius}:
  le trou doit être plus petit que la plaque, dont le rayon extérieur est de {outer_radius}
a ring narrower than a thousandth of its outer_radius is outside this method:
  une couronne plus étroite qu’un millième de son rayon extérieur sort du domaine de cette méthode
"the ring is unsupported; make outer_edge or inner_edge simply_supported or clamped, or give a support_radius. For a ring that is loaded in its own plane, write kind: closed":
  la plaque n’a aucun appui ; mettre le bord extérieur ou intérieur en appui simple ou l’encastrer, ou donner support_radius. Pour un anneau chargé dans son plan, choisir le type « Anneau fermé »
the support lies off the ring, which runs from a radius of {inner_radius} to {outer_radius}:
  l’appui est hors de la couronne, dont le rayon va de {inner_radius} à {outer_radius}
the support lies on an edge that is held already; remove one of the two:
  l’appui se trouve sur un bord déjà tenu ; supprimer l’un des deux
large_deflection is not available for an annular plate; it is for a solid plate under pressure:
  la théorie des grands déplacements n’est pas disponible pour une plaque annulaire ; elle vaut pour une plaque pleine sous pression
"for a ring that is loaded in its own plane, write kind: closed":
  pour un anneau chargé dans son plan, choisir le type « Anneau fermé »
the load lies off the ring, which runs from a radius of {inner_radius} to {outer_radius}:
  la charge est hors de la couronne, dont le rayon va de {inner_radius} à {outer_radius}
