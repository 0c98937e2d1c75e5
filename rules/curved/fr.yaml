# French for the phrases of this folder.
'The elastica, with the bar''s stretch: s and θ mark places on it as it was.': 'L’elastica, avec l’allongement de la barre
  : s et θ y repèrent les points tels qu’ils étaient.'
Reaction at the far end, along x: Réaction à l’extrémité, selon x
Reaction at the far end, along y: Réaction à l’extrémité, selon y
Force that makes the travel: Effort qui produit la course
Movement along x, up to the travel's place: Déplacement selon x, jusqu’au point de la course
Movement along y, up to the travel's place: Déplacement selon y, jusqu’au point de la course
At the far end: À l’extrémité
Measure of the bending: Indice de flexion
Imposed travel: Course imposée
An imposed travel is made by a force along it, and leaves the bar free to move across it and to turn.: Une course imposée
  est produite par un effort de même direction ; la barre reste libre de se déplacer en travers et de tourner.
The uniform load acts square to the whole bar, towards its inner face.: La charge répartie agit normalement à toute la
  barre, vers sa face intérieure.
Place of the load, along the bar: Abscisse curviligne de la charge
Place of the load, along x: Position de la charge selon x
Place of the load, along y: Position de la charge selon y
Travel along x: Course selon x
Imposed travel along x: Course imposée selon x
Travel along y: Course selon y
Imposed travel along y: Course imposée selon y
Force out of the plane: Effort hors du plan
Force along z, towards the reader: Effort selon z, vers le lecteur
Path: Tracé
Length of the straight: Longueur du tronçon droit
Inside radius of the bend: Rayon intérieur du coude
Direction, from +y: Direction, depuis +y
Centroid's line, along x: Ligne moyenne, selon x
Centroid's line, along y: Ligne moyenne, selon y
Geometry of the segments: Géométrie des tronçons
Curvature: Courbure
Place of its end: Abscisse de sa fin
Direction at its end: Direction à sa fin
Its end, along x: Sa fin, selon x
Its end, along y: Sa fin, selon y
Place of the greatest tension: Position de la plus grande traction
Stresses in the segments: Contraintes dans les tronçons
Greatest tension: Plus grande traction
Place of the greatest compression: Position de la plus grande compression
Greatest compression: Plus grande compression
Share of the far end's deflection along x: Part du déplacement de l’extrémité selon x
What each segment adds at the far end: Apport de chaque tronçon à l’extrémité
Share of the far end's deflection along y: Part du déplacement de l’extrémité selon y
Share of the far end's rotation: Part de la rotation de l’extrémité
Share of the far end's deflection along z: Part du déplacement de l’extrémité selon z
What each segment adds out of the plane: Apport de chaque tronçon hors du plan
Share of the far end's rotation about x: Part de la rotation de l’extrémité autour de x
Share of the far end's rotation about y: Part de la rotation de l’extrémité autour de y
Least distance between the stretches up to its end: Plus petite distance entre les brins jusqu’à sa fin
Far end, along x: Extrémité, selon x
Far end, along y: Extrémité, selon y
Range of the directions: Étendue des directions
Least distance between stretches of the centroid's line: Plus petite distance entre brins de la ligne moyenne
The same under load: La même sous charge
Overlap of two stretches: Recouvrement de deux brins
Scale of the drawn deflections: Échelle des déplacements dessinés
The bar does not press on itself: La barre ne s’appuie pas sur elle-même
Two stretches would pass through each other. Contact changes the loads, and is not computed.: Deux brins se traverseraient.
  Le contact modifie les charges et n’est pas calculé.
The load for buckling in the plane is that of a perfect bar, under loads that keep their direction.: La charge de flambement
  dans le plan est celle d’une barre parfaite, sous des charges de direction constante.
In lateral buckling a force acts on the face, and a couple on the lever, that make tipping easiest.: Pour le déversement,
  un effort agit sur la face, et un couple par le levier, qui le favorisent le plus.
Buckling in the plane: Flambement dans le plan
Added curvature: Courbure ajoutée
Added stretch: Allongement ajouté
Added rotation: Rotation ajoutée
Multiple of the loads that buckles it: Multiple des charges qui la fait flamber
Multiple of the reversed loads that buckles it: Multiple des charges inversées qui la fait flamber
Added twist per length: Torsion linéique ajoutée
Added sideways curvature: Courbure latérale ajoutée
Added curvature in the plane: Courbure ajoutée dans le plan
Added rotation about x: Rotation ajoutée autour de x
Added rotation about y: Rotation ajoutée autour de y
Added rotation about z: Rotation ajoutée autour de z
Multiple of the loads that tips it: Multiple des charges qui la fait déverser
Multiple of the reversed loads that tips it: Multiple des charges inversées qui la fait déverser
What the deflection adds: Effet de la déformation
Multiple of the loads that buckles it, in either direction: Multiple des charges qui la fait flamber, dans un sens ou
  dans l’autre
The same for the shape without load: Le même pour la forme sans charge
Multiple of the loads that buckles it in its plane: Multiple des charges qui la fait flamber dans son plan
Added twist: Torsion ajoutée
Added sideways rotation: Rotation latérale ajoutée
Whether it is near buckling in its plane: Proximité du flambement dans le plan
Amplification by compression: Amplification par la compression
Stress in the deflected bar, estimated: Contrainte estimée dans la barre déformée
Share that compression adds to sideways bending: Part que la compression ajoute à la flexion latérale
Share by which the stress out of the plane is too low: Part dont la contrainte hors du plan est sous-estimée
'The deflection changes how the loads act. Write theory: large_deflection.': 'La déformation modifie l’action des charges.
  Écrire theory: large_deflection.'
Linear stress out of the plane at most 5 % too low: Contrainte linéaire hors du plan sous-estimée de 5 % au plus
The loads in the plane add to the deflection out of it.: Les charges dans le plan augmentent le déplacement hors du plan.
Compatibility: Compatibilité
Moment at the far end: Moment à l’extrémité
Deformed shape: Déformée
Rotation about x: Rotation autour de x
Rotation about y: Rotation autour de y
Movement along z: Déplacement selon z
Stretch of the centroid's line: Allongement de la ligne moyenne
Rotation per length: Rotation linéique
Movement: Déplacement
Place of the largest moment, along the bar: Abscisse curviligne du moment maximal
Place of the largest stress, along the bar: Abscisse curviligne de la contrainte maximale
? A bar of straights and circular arcs, clamped at one end. Stresses follow Winkler's theory of curved beams, and so do
  small deflections.
: Barre de tronçons droits et d’arcs de cercle, encastrée à un bout. Les contraintes suivent la théorie des poutres courbes
  de Winkler, de même que les petits déplacements.
? The bar leaves its clamp at the origin, along +y. s runs along its centroid's line, and j is the segment that holds
  s. Angles and moments are positive clockwise, the inner face is on the right, and tension is positive.
: La barre quitte son encastrement à l’origine, selon +y. s parcourt sa ligne moyenne, et j est le tronçon qui contient
  s. Angles et moments sont positifs dans le sens horaire, la face intérieure est à droite et la traction est positive.
Far end: Extrémité
pinned: articulée
Place of the largest deflection, along the bar: Abscisse curviligne du déplacement maximal
Volume: Volume
Mass: Masse
Movement that the theory is judged by: Déplacement qui sert à juger la théorie
the offset of the shear centre from the centroid: le décalage entre centre de torsion et centre de gravité
? Torsion is Saint-Venant's, with free warping. The combined stress is von Mises', from the greatest normal and shear
  stresses of a section wherever in it they act. Shear gains nothing from the bending allowance.
: La torsion est celle de Saint-Venant, à gauchissement libre. La contrainte combinée est celle de von Mises, tirée des
  plus grandes contraintes normale et tangentielle d’une section, où qu’elles agissent. Le cisaillement ne profite pas
  de la majoration en flexion.
The pinned end is free to turn about every axis.: L’extrémité articulée tourne librement autour de tout axe.
Compatibility out of the plane: Compatibilité hors du plan
Reaction at the far end, along z: Réaction à l’extrémité, selon z
Moment at the far end, about x: Moment à l’extrémité, autour de x
Moment at the far end, about y: Moment à l’extrémité, autour de y
Shear force out of the plane: Effort tranchant hors du plan
Moment about x: Moment autour de x
Moment about y: Moment autour de y
Torque: Couple de torsion
Sideways bending moment: Moment de flexion latérale
Rotation about x per length: Rotation linéique autour de x
Rotation about y per length: Rotation linéique autour de y
Deflection along z: Déplacement de l’extrémité selon z
Stress from sideways bending: Contrainte de flexion latérale
Stress from bending in the plane: Contrainte de flexion dans le plan
Place of the largest torque: Position du couple de torsion maximal
Largest nominal stress from torsion: Contrainte nominale de torsion maximale
Distance of the inside face over the radius: Distance de la face concave sur le rayon
Stress from torsion, inside the bend: Contrainte de torsion à l’intérieur du coude
Combined stress, with all but bending raised by k: Contrainte combinée, tout sauf la flexion étant majoré de k
Place of the largest combined stress: Position de la contrainte combinée maximale
Largest combined stress: Contrainte combinée maximale
Combined stress held against the allowable bending stress: Contrainte combinée comparée à la contrainte admissible en
  flexion
Bending with torsion: Flexion avec torsion
Out of the plane: Hors du plan
scale: échelle
Share by which the deflection changes the force, estimated: Variation estimée de l’effort due à la déformation
Linear force near the real one: Effort linéaire proche de l’effort réel
The same under the reversed load: La même sous la charge inversée
contact of the strip's end with its clamp or with itself: le contact de l’extrémité avec l’encastrement ou avec la lame
Mean of the two faces' bending stresses: Moyenne des contraintes de flexion des deux faces
Unit-load method: Méthode de la charge unitaire
Second-order effects: Effets du second ordre
Saint-Venant's torsion, with Wahl's factor in a bend: Torsion de Saint-Venant, avec le facteur de Wahl dans un coude

# Refusals, hints and defaults
missing; give radius and angle for one arc, or a path of straights and arcs:
  valeur manquante ; donner le rayon et l’angle d’un arc unique, ou un tracé de droites et d’arcs
missing (angle of the arc, up to 360 deg): valeur manquante (angle de l’arc, jusqu’à 360°)
give radius or inner_radius, not both: donner le rayon de la ligne moyenne ou le rayon intérieur, mais pas les deux
a path replaces it; give each arc its own: un tracé remplace cette valeur ; donner à chaque arc la sienne
the strip would reach past the centre; it must be thinner than twice the radius of {radius}:
  la lame dépasserait le centre de courbure ; son épaisseur doit être inférieure au double du rayon de {radius}
a path has 20 segments at most: un tracé compte au plus 20 tronçons
large_deflection is not available with a force_z:
  la théorie des grands déplacements n’est pas disponible avec un effort selon z
with large_deflection the stress does not follow the load, so an arc's load_ratio must be 0 or 1:
  "en grands déplacements, la contrainte n’est pas proportionnelle à la charge : le rapport de charge d’un arc doit donc valoir 0 ou 1"
large_deflection takes one travel along x and one along y at most:
  la théorie des grands déplacements admet au plus une course selon x et une selon y
large_deflection is not available for loads under which the strip hangs like a string:
  la théorie des grands déplacements n’est pas disponible pour des charges sous lesquelles la lame pend comme un fil
large_deflection finds no stable, accurate solution beyond {load_share} of the loads; the strip may snap through:
  la théorie des grands déplacements ne trouve pas de solution stable et précise au-delà de {load_share} des charges ; la lame risque de se retourner par claquage
missing; a segment is a straight, or a radius and an angle:
  valeur manquante ; un tronçon se définit par une longueur droite, ou par un rayon et un angle
missing; an arc needs it, negative if it turns anticlockwise:
  valeur manquante ; elle est nécessaire pour un arc, et négative s’il tourne dans le sens antihoraire
a segment is a straight or an arc, not both; begin the arc with a dash of its own:
  un tronçon est soit droit, soit en arc ; faire de l’arc un tronçon distinct
an arc must turn; write a straight instead: l’angle d’un arc ne peut pas être nul ; donner plutôt un tronçon droit
the bend is tighter than its section, whose inside face would reach past the centre:
  le coude est trop serré pour sa section, dont la face intérieure dépasserait le centre de courbure
the path crosses or runs into itself in this segment: le tracé se croise ou se touche dans ce tronçon
the load lies off the bar, whose developed length is {length}; for its end, leave out at:
  la charge est hors de la barre, dont la longueur développée est de {length} ; pour la placer à l’extrémité, omettre son abscisse
the load goes straight into the far support; give its place along the bar, which is {length} long:
  la charge passe directement dans l’appui d’extrémité ; donner sa position le long de la barre, longue de {length}
a support holds this place, so it cannot be moved; give a place along the bar, which is {length} long:
  un appui retient ce point, qui ne peut donc pas être déplacé ; donner une position le long de la barre, longue de {length}
two travels in one direction are imposed at one place: deux courses de même direction sont imposées au même point
sum(segment.angle for segment in path): la somme des angles du tracé
sum(segment.bend_radius for segment in path): la somme des rayons du tracé
inner_radius + inner_fibre: le rayon intérieur plus la distance de la face intérieure à la ligne moyenne
