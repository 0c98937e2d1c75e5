Closed ring: Anneau fermé
? >-
  A ring, or a link of two half circles and two straight sides, between two opposite forces. The bends follow Winkler's
  theory of curved beams. The moment under the force is the one that lets no section on an axis of symmetry turn.
: >-
  Anneau, ou maillon fait de deux demi-cercles et de deux côtés droits, entre deux forces opposées. Les parties courbes
  suivent la théorie des poutres courbes de Winkler. Le moment sous la force est celui qui ne laisse tourner aucune
  section située sur un axe de symétrie.
the contact stress under the forces: la pression de contact sous les forces
welds, studs and the residual stress from forming: les soudures, les étais et les contraintes résiduelles de formage
? >-
  s runs along the centroid's line, from a force to the middle of a side; the other three quarters mirror this one. A
  positive moment tightens the bend, and a positive normal force is tensile.
: >-
  s suit la ligne moyenne, d’une force au milieu d’un côté ; les trois autres quarts s’en déduisent par symétrie. Un
  moment positif accentue la courbure, et un effort normal positif est une traction.
Each force acts at a point. A pin or a neighbouring link spreads it, which lowers the moment there.: >-
  Chaque force est ponctuelle. Un axe ou le maillon voisin la répartit, ce qui y réduit le moment.
? >-
  The loads for buckling are lower bounds for a perfect ring, whose two loaded points stay on the forces' line and are
  free to turn. The safety factor is all that covers imperfections.
: >-
  Les charges critiques sont des minorants pour un anneau parfait, dont les deux points chargés restent sur la ligne des
  forces et tournent librement. Seul le coefficient de sécurité couvre les imperfections.
"The elastica, with the bar's stretch: s marks places on it as it was.": >-
  Élastique, avec l’allongement de la barre : s y repère les points avant déformation.
Under the force: Sous la force
In the middle of a side: Au milieu d’un côté
Strain of the centroid's line: Allongement relatif de la ligne moyenne
Greatest push: Plus grande poussée
Multiple of the loads that buckles the ring in its plane: Multiple des charges qui fait flamber l’anneau dans son plan
Radius of the centroid's line: Rayon de la ligne moyenne
Length of each straight side: Longueur de chaque côté droit
Two opposite forces: Deux forces opposées
Force on the long axis, positive when it pulls: Force suivant le grand axe, positive en traction
Force, in all: Force totale
Length of a quarter circle: Longueur d’un quart de cercle
Length from a force to the middle of a side: Longueur d’une force au milieu d’un côté
Flexibility of a side, relative to the bends: Souplesse d’un côté, rapportée aux parties courbes
Moment under the force: Moment sous la force
Moment in the middle of a side: Moment au milieu d’un côté
Change of size along the forces: Variation de dimension suivant les forces
Change of size across the forces: Variation de dimension en travers des forces
Largest change of size: Plus grande variation de dimension
Magnification of the deformed shape: Amplification de la déformée
No deeper than its radius: Hauteur de section au plus égale au rayon
Angle through which the centroid's line has turned: Angle dont la ligne moyenne a tourné
Press fit: Assemblage fretté
? Hub and shaft are Lamé's thick cylinders, open-ended and of equal length. The joint holds by friction, and both parts
  are held to von Mises' stress, with no bending allowance.
: Le moyeu et l’arbre sont des cylindres épais de Lamé, ouverts et de même longueur. L’assemblage tient par frottement,
  et les deux pièces sont vérifiées selon von Mises, sans majoration en flexion.
the peaks of pressure and shear at the hub's ends: pics de pression et de cisaillement aux bords du moyeu
fatigue and fretting of the shaft: fatigue et corrosion de contact de l’arbre
bending moments and radial forces on the joint: moments de flexion et forces radiales sur l’assemblage
loss or gain of interference with temperature and speed: perte ou gain de serrage avec la température et la vitesse
creep, and scoring or buckling while pressing: fluage, et grippage ou flambement à l’emmanchement
keyways, spokes and steps in the hub: rainures de clavette, bras et épaulements du moyeu
Both parts stay elastic. The interference and the smoothing are on the diameter.: Les deux pièces restent élastiques.
  Le serrage et le lissage sont comptés au diamètre.
No smoothing is given, so the roughness takes nothing from the interference.: Aucun lissage n’est donné ; la rugosité
  ne retire donc rien au serrage.
The shaft is taken to be of the hub's material.: L’arbre est supposé du même matériau que le moyeu.
Each part's section carries the whole torque and axial force, the latter in the direction that stresses it more.: La section
  de chaque pièce porte tout le couple et toute la force axiale, celle-ci dans le sens le plus défavorable.
Material of the hub: Matériau du moyeu
Material of the shaft: Matériau de l’arbre
Diameter of the joint: Diamètre de la portée
Outer diameter of the hub: Diamètre extérieur du moyeu
Bore of the shaft: Alésage de l’arbre
Length of the joint: Longueur de la portée
Interference on the diameter: Serrage au diamètre
Interference lost to smoothing: Serrage perdu par lissage
Coefficient of friction while pressing: Coefficient de frottement à l’emmanchement
Safety factor against slip: Coefficient de sécurité au glissement
Hoop stress in the hub's bore over the pressure: Contrainte circonférentielle dans l’alésage du moyeu, rapportée à la
  pression
Hoop compression at the shaft's surface over the pressure: Compression circonférentielle à la surface de l’arbre, rapportée
  à la pression
Pressure for a unit of relative interference: Pression par unité de serrage relatif
Contact pressure: Pression de contact
Hoop stress in the hub's bore: Contrainte circonférentielle dans l’alésage du moyeu
Greatest hoop stress in the shaft: Contrainte circonférentielle maximale dans l’arbre
Mean of the radial and hoop stress in the hub: Moyenne des contraintes radiale et circonférentielle dans le moyeu
Mean of the radial and hoop stress in the shaft: Moyenne des contraintes radiale et circonférentielle dans l’arbre
Axial stress in the hub: Contrainte axiale dans le moyeu
Axial stress in the shaft: Contrainte axiale dans l’arbre
Torsion stress at the hub's outside: Contrainte de torsion à l’extérieur du moyeu
Torsion stress at the shaft's surface: Contrainte de torsion à la surface de l’arbre
Equivalent stress in the hub: Contrainte équivalente dans le moyeu
Equivalent stress in the shaft: Contrainte équivalente dans l’arbre
Greatest equivalent stress in the hub: Contrainte équivalente maximale dans le moyeu
Greatest equivalent stress in the shaft: Contrainte équivalente maximale dans l’arbre
Area of the joint: Aire de la portée
Axial force that the joint holds alone: Force axiale transmissible seule
Torque that the joint holds alone: Couple transmissible seul
Torque that it holds beside the axial force: Couple transmissible avec la force axiale
Axial force that it holds beside the torque: Force axiale transmissible avec le couple
Force to press the shaft in: Force d’emmanchement
Resultant force along the joint's face: Force résultante le long de la portée
Least interference that grips: Plus petit serrage qui tienne
Interference left after smoothing: Serrage restant après lissage
The fit is loose, and holds nothing.: L’ajustement est libre et ne tient rien.
Stress in the hub: Contrainte dans le moyeu
Stress in the shaft: Contrainte dans l’arbre
Elastic limit of the hub: Limite d’élasticité du moyeu
Elastic limit of the shaft: Limite d’élasticité de l’arbre
Wall of the shaft at least a hundredth of its diameter: Paroi de l’arbre d’au moins un centième de son diamètre
So thin a sleeve may buckle inside the hub, which is not checked.: Une douille aussi mince peut flamber dans le moyeu, ce qui n’est pas vérifié.
The interference is taken as stated. A tolerance on a diameter does not change it.: Le serrage est pris tel qu’indiqué. Une tolérance sur un diamètre ne le modifie pas.
Joint at least a tenth of its diameter long: Portée d’au moins un dixième de son diamètre
Friction plausible for a press fit: Frottement plausible pour un frettage
Torque held against the interference: Couple transmissible selon le serrage
end view: vue en bout
Compatibility on the axes of symmetry: Compatibilité sur les axes de symétrie
Lamé's thick cylinders: Cylindres épais de Lamé
Grip: Adhérence
Coulomb's friction: Frottement de Coulomb
Lower bounds, with designcheck's own constants: Bornes inférieures, avec des constantes propres à designcheck

# Refusals, hints and defaults
the section would reach past the centre; this is the radius of the centroid's line, so raise it or give inner_radius:
  "la section dépasserait le centre ; ce rayon est celui de la ligne moyenne : l’augmenter, ou donner le rayon intérieur"
with large_deflection the stress does not follow the load, so a ring's load_ratio must be 0 or 1:
  "en grands déplacements, la contrainte n’est pas proportionnelle à la charge : le rapport de charge d’un anneau doit donc valoir 0 ou 1"
large_deflection finds no stable, accurate solution beyond {load_share} of the loads:
  la théorie des grands déplacements ne trouve pas de solution stable et précise au-delà de {load_share} des charges
the ring would close until its inner faces meet, and contact is not solved:
  l’anneau se refermerait jusqu’au contact de ses faces intérieures, et le contact n’est pas calculé
this is the hub's outer diameter, so it must exceed the joint's of {joint_diameter}:
  "c’est le diamètre extérieur du moyeu : il doit dépasser celui de la portée, {joint_diameter}"
this is the bore of a hollow shaft, so it must be smaller than the joint's diameter of {joint_diameter}:
  "c’est l’alésage d’un arbre creux : il doit être inférieur au diamètre de la portée, {joint_diameter}"
a torque or an axial force needs the coefficient of friction:
  avec un couple ou un effort axial, il faut le coefficient de frottement
safety_factor: le coefficient de sécurité
