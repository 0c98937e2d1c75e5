# The built-in packs and the material library in French, each under its English.

# Shared
Material: Matériau
Safety factor: Coefficient de sécurité
Bending allowance: Majoration en flexion
Bending allowance needed: Majoration en flexion nécessaire
"It would need a bending allowance of {needed_allowance:up}, and has {bending_allowance}.":
  "Il faudrait une majoration en flexion de {needed_allowance:up}, contre {bending_allowance} retenus."
Elastic modulus: Module d’élasticité
Poisson's ratio: Coefficient de Poisson
Density: Masse volumique
Yield strength: Limite d’élasticité
Tensile strength: Résistance à la traction
Fatigue strength: Limite d’endurance
Allowable tensile stress: Contrainte admissible en traction
Allowable bending stress: Contrainte admissible en flexion
Allowable shear stress: Contrainte admissible en cisaillement
Allowable pressure: Pression admissible
Allowable pv: Produit pv admissible
Allowable sliding speed: Vitesse de glissement admissible
σ_b,adm: σ_f,adm
k_b: k_f
Safety factor that the stated allowable stress leaves on the yield strength:
  Coefficient de sécurité que la contrainte admissible donnée laisse sur la limite d’élasticité
The material is linear elastic and isotropic, and stress concentrations are left out of the static checks.:
  Le matériau est élastique linéaire et isotrope ; les vérifications statiques ignorent les concentrations de contrainte.
All loads cycle together, between the values given and the load ratio times those values (Goodman's line).:
  Toutes les charges varient ensemble, entre les valeurs données et leur produit par le rapport de charge (droite de Goodman).
Yield strength and allowable stress within the tensile strength:
  Limite d’élasticité et contrainte admissible sous la résistance à la traction
Fatigue: Fatigue
Load ratio, least over greatest: Rapport de charge, mini sur maxi
Notch factor: Coefficient d’effet d’entaille
Stress amplitude: Amplitude de contrainte
Mean stress: Contrainte moyenne
Equivalent reversed stress: Contrainte alternée équivalente
Allowable reversed stress: Contrainte alternée admissible
Bending stress: Contrainte de flexion
Elastic limit: Limite d’élasticité
Elastic modulus plausible for an elastic part: Module plausible pour une pièce élastique
An elastic_modulus of {material.elastic_modulus} is implausibly low; was GPa meant?:
  Un module (elastic_modulus) de {material.elastic_modulus} est anormalement faible ; s’agit-il de GPa ?
Force: Force
Moment: Moment
Loads: Charges
Length: Longueur
Width: Largeur
Thickness: Épaisseur
Diameter: Diamètre
Radius: Rayon
Area: Aire de la section
Stress: Contrainte
Pressure: Pression
Deflection: Flèche
Bending moment: Moment fléchissant
Applied moment: Couple appliqué
Uniform load: Charge uniforme
Largest moment: Moment maximal
Largest stress: Contrainte maximale
Largest deflection: Flèche maximale
Place of the largest moment: Lieu du moment maximal
Place of the largest stress: Lieu de la contrainte maximale
Place of the largest deflection: Lieu de la flèche maximale
Second moment of area: Moment quadratique
Deflections are small, and shear strain is neglected.:
  Les déplacements sont petits et la déformation d’effort tranchant est négligée.
Slender strip, up to a tenth of the length: Lame élancée, jusqu’au dixième de la longueur
Small-deflection theory: Petits déplacements
plan: vue de dessus
section: coupe

# Leaf spring
Leaf spring: Ressort à lame
Euler–Bernoulli beam theory. The elementary load cases are summed, and each maximum is that of the sum.:
  Théorie des poutres d’Euler–Bernoulli. Les cas élémentaires sont superposés, et chaque maximum est celui de la somme.
x runs from the clamp or the first support. Forces and deflections are positive downwards, applied moments clockwise.:
  x part de l’encastrement ou du premier appui. Forces et flèches sont positives vers le bas, les couples dans le sens horaire.
The bending moment is positive in the sense that a downward force gives it.:
  Le moment fléchissant est positif dans le sens que lui donne une force vers le bas.
Support: Liaison
clamped at one end: encastré à une extrémité
on two supports: sur deux appuis
Width at the free end: Largeur à l’extrémité libre
Place of the force: Position de la force
Place of the moment: Position du couple
Uniform load, in all: Charge uniforme totale
Triangular load: Charge triangulaire
Triangular load, in all: Charge triangulaire totale
Width along the spring: Largeur le long de la lame
Section modulus: Module de flexion
Width ratio: Rapport des largeurs
Taper factor: Coefficient de forme trapézoïdale
Slope at x = 0: Rotation en x = 0
Slope at x = L: Rotation en x = L
Rate at the force: Raideur au droit de la force
The graduated leaves form a beam of uniform strength, and all leaves share one deflection. Friction between the leaves and the stiffening by the centre clamp are neglected.:
  Les lames étagées forment une poutre d’égale résistance, et toutes les lames ont la même flèche. Le frottement entre lames et le raidissement dû à la bride centrale sont négligés.
Leaves: Lames
Graduated leaves: Lames étagées
Full-length leaves: Lames maîtresses
Nipped to equal stress: Précintrées à contrainte égale
Force on one cantilever: Force sur une console
Length of one cantilever: Longueur d’une console
Weighted number of leaves: Nombre pondéré de lames

# Plate and ring
Circular plate: Plaque circulaire
Annular plate: Plaque annulaire
Kirchhoff's theory of thin plates. The solutions for a clamped edge are summed; a simple support releases the edge moment that they leave.:
  Théorie des plaques minces de Kirchhoff. Les solutions à bord encastré sont superposées ; un appui simple libère leur moment d’encastrement.
Kirchhoff's theory of thin plates. Each load and reaction adds a particular solution that starts at its own radius, and the constants and reactions follow from the conditions at the edges and the support.:
  Théorie des plaques minces de Kirchhoff. Chaque charge et chaque réaction ajoute une solution particulière à partir de son rayon ; les constantes et les réactions résultent des conditions aux bords et à l’appui.
Loads and deflections are positive downwards. Stresses are those of the lower face, positive in tension.:
  Charges et flèches sont positives vers le bas. Les contraintes sont celles de la face inférieure, positives en traction.
The edges are free to move radially, and no membrane stress is counted.:
  Les bords sont libres radialement, et aucune contrainte de membrane n’est comptée.
A load on less than half the thickness in radius is spread over an equivalent radius, for the stress only.:
  Une charge de rayon inférieur à la demi-épaisseur est répartie sur un rayon équivalent, pour la contrainte seulement.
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
Tangential moment: Moment tangentiel
Radial stress: Contrainte radiale
Tangential stress: Contrainte tangentielle
Radial curvature, d²δ/dr²: Courbure radiale, d²δ/dr²
Tangential curvature, slope over r: Courbure tangentielle, pente sur r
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
Thin-plate theory, up to a quarter of the free width: Plaque mince, jusqu’au quart de la largeur libre
Small-deflection theory, up to half the thickness: Petits déplacements, jusqu’à la demi-épaisseur

# Curved spring
Curved spring: Ressort à courbure simple
Winkler's theory of curved beams, for a strip on a circular arc that is clamped at one end.:
  Théorie des poutres courbes de Winkler, pour une lame en arc de cercle encastrée à une extrémité.
The strip leaves its clamp along +y and curves clockwise. θ runs from the clamp. A positive moment closes the arc, and a positive normal force is tensile.:
  La lame quitte l’encastrement selon +y et tourne dans le sens horaire. θ part de l’encastrement. Un moment positif ferme l’arc ; un effort normal positif est une traction.
Direct stress gains nothing from the bending allowance; it is raised by the same factor before the sum is compared with the allowable bending stress.:
  "La contrainte d’effort normal ne bénéficie pas de la majoration en flexion : elle est multipliée par le même facteur avant la comparaison à la contrainte admissible en flexion."
Radius of the mid-line: Rayon de la ligne moyenne
Angle of the arc: Angle de l’arc
Force along x: Force selon x
Force along y: Force selon y
Uniform load towards the centre: Charge uniforme vers le centre
Developed length: Longueur développée
Half the thickness over the radius: Demi-épaisseur sur rayon
Second moment of the curved section: Moment quadratique de la section courbe
Section constant: Constante de section
Normal force: Effort normal
Stress at the inner fibre: Contrainte en fibre intérieure
Stress at the outer fibre: Contrainte en fibre extérieure
Deflection along x: Déplacement selon x
Deflection along y: Déplacement selon y
Rotation of the free end, clockwise: Rotation de l’extrémité, sens horaire
Stress with its direct part raised: Contrainte à part normale majorée
Place of its largest value: Lieu de son maximum
Stress held against the allowable bending stress: Contrainte comparée à l’admissible en flexion
Place that needs the most allowance: Lieu qui demande la plus forte majoration
Movement of the free end: Déplacement de l’extrémité

# Belt
Belt: Courroie
Geometry of a belt on two pulleys, and the Euler–Eytelwein law of belt friction.:
  Géométrie d’une courroie sur deux poulies, et loi d’adhérence d’Euler–Eytelwein.
Radii are those of the belt's pitch line, and the belt runs at a steady speed without creep.:
  Les rayons sont les rayons primitifs, et la courroie défile à vitesse constante, sans glissement fonctionnel.
Tensions are per belt, and the power includes any service factor.:
  Les tensions s’entendent par courroie, et la puissance comprend le facteur de service.
No pretension is given, so the tensions are the least that carry the power, at the slip limit.:
  Faute de tension de pose, les tensions sont les plus faibles qui transmettent la puissance, à la limite du patinage.
The belt's mass is not given, so centrifugal tension is neglected.:
  "La masse de la courroie n’est pas donnée : la tension centrifuge est négligée."
Radius of the large pulley: Rayon de la grande poulie
Radius of the small pulley: Rayon de la petite poulie
Centre distance: Entraxe
Crossed belt: Courroie croisée
Belt speed: Vitesse de défilement
Speed of the small pulley: Vitesse de la petite poulie
Speed of the large pulley: Vitesse de la grande poulie
Carried mass: Masse transportée
Power: Puissance
Coefficient of friction: Coefficient de frottement
Whole angle of the groove: Angle total de la gorge
Number of belts: Nombre de courroies
Pretension of one strand: Tension de pose d’un brin
Mass of the belt per length: Masse linéique de la courroie
Allowable tension: Tension admissible
Angle of the strands: Inclinaison des brins
Wrap of the large pulley: Enroulement, grande poulie
Wrap of the small pulley: Enroulement, petite poulie
Arc on the large pulley: Arc sur la grande poulie
Arc on the small pulley: Arc sur la petite poulie
Belt length: Longueur de la courroie
Time round the large pulley: Durée de parcours, grande poulie
Time round the small pulley: Durée de parcours, petite poulie
Centrifugal force on the mass: Force centrifuge sur la masse
Centrifugal force on the mass, large pulley: Force centrifuge sur la masse, grande poulie
Centrifugal force on the mass, small pulley: Force centrifuge sur la masse, petite poulie
Its mean along the centre line, large pulley: Sa moyenne projetée sur l’entraxe, grande poulie
Its mean along the centre line, small pulley: Sa moyenne projetée sur l’entraxe, petite poulie
Centrifugal tension: Tension centrifuge
Effective pull: Effort tangentiel
Friction in the groove: Frottement dans la gorge
Tension ratio at the slip limit: Rapport des tensions à la limite du patinage
Pretension needed: Tension de pose nécessaire
Tension of the tight strand: Tension du brin tendu
Tension of the slack strand: Tension du brin mou
Load on the shaft, from all belts: Effort sur l’arbre, toutes courroies
Largest stress, with bending: Contrainte maximale, flexion comprise
Tension: Tension
Slip: Patinage
Belt tension: Tension de la courroie
Belt stress: Contrainte dans la courroie
The slack strand stays taut: Le brin mou reste tendu
Tension round the small pulley, from the slack side: Tension sur la petite poulie, depuis le brin mou
Force on the carried mass along the belt: Force sur la masse le long de la courroie

# Pin and plain bearing
Pin and lug: Axe et oreille
Plain bearing: Palier lisse
A pin in double shear through a lug. The pin's moment is (F/2)(l/4 + a/3), a being the thickness of one fork cheek; EN 1993-1-8 gives about a quarter more.:
  Axe en double cisaillement dans une oreille. Le moment dans l’axe vaut (F/2)(l/4 + a/3), a étant l’épaisseur d’une joue de la chape ; l’EN 1993-1-8 donne environ un quart de plus.
Mean pressure, sliding speed and their product, against the maker's limits for the bush.:
  Pression moyenne, vitesse de glissement et leur produit, comparés aux limites du fabricant du coussinet.
The pressure falls from its peak as cos²θ over half the bore, and is even along its length.:
  La pression décroît en cos²θ depuis son maximum sur la moitié de l’alésage ; elle est uniforme sur la longueur.
The force pulls towards the lug's end. Stresses in the lug are means over their sections, with no notch factor.:
  La force tire vers l’extrémité de l’oreille. Les contraintes de l’oreille sont des moyennes par section, sans effet d’entaille.
The contact pressure is held against the lug's material. The fork's cheeks are not checked.:
  La pression de contact est comparée au matériau de l’oreille. Les joues de la chape ne sont pas vérifiées.
The maker's limits refer to the mean pressure and take no safety factor. No oil film is counted on.:
  Les limites du fabricant portent sur la pression moyenne, sans coefficient de sécurité. Aucun film d’huile n’est compté.
Length in contact: Longueur de portée
From the hole's centre to the lug's end: Du centre du trou à l’extrémité de l’oreille
Width of the lug: Largeur de l’oreille
Thickness of one fork cheek: Épaisseur d’une joue de la chape
Material of the lug: Matériau de l’oreille
Material of the pin: Matériau de l’axe
Material of the bush: Matériau du coussinet
pin: axe
Mean pressure: Pression moyenne
Peak pressure: Pression maximale
Bearing pressure: Pression de contact
Pressure round the bore: Pression sur l’alésage
Transverse force: Effort transversal
Transverse stress: Contrainte transversale
Transverse stress ahead of the pin: Contrainte transversale devant l’axe
Net section: Section nette
Stress in the net section: Contrainte dans la section nette
Shear-out: Cisaillement de la pince
Shear-out stress: Contrainte de cisaillement de la pince
Section of the pin: Section de l’axe
Shear of the pin: Cisaillement de l’axe
Shear stress in the pin: Contrainte de cisaillement de l’axe
Moment in the pin: Moment dans l’axe
Bending of the pin: Flexion de l’axe
Bending stress in the pin: Contrainte de flexion de l’axe
Elastic limit of the lug: Limite d’élasticité de l’oreille
Elastic limit of the pin: Limite d’élasticité de l’axe
Rotational speed: Vitesse de rotation
Sliding speed: Vitesse de glissement
Pressure times speed: Produit pression × vitesse

# Rolling bearing
Rolling bearing: Roulement
Rating life after ISO 281 and static safety after ISO 76. The constants were taken from secondary sources, not from the standards themselves.:
  Durée nominale d’après l’ISO 281 et sécurité statique d’après l’ISO 76. Les constantes proviennent de sources secondaires, et non des normes elles-mêmes.
One row of balls, with normal internal clearance.: Une rangée de billes, jeu interne normal.
One row of rollers. The axial load includes any thrust that the opposite bearing induces.:
  Une rangée de rouleaux. La charge axiale comprend l’effort induit par le roulement opposé.
The steps of the duty cycle add their damage linearly (Palmgren–Miner).:
  Les dommages des phases du cycle s’additionnent linéairement (Palmgren–Miner).
No lubrication data are given, so the life is modified for reliability alone.:
  Faute de données de lubrification, la durée n’est corrigée que de la fiabilité.
Factors for a deep groove ball bearing: Facteurs d’un roulement rigide à billes
Design: Type
deep groove ball: rigide à billes
radial roller: radial à rouleaux
Dynamic load rating: Charge dynamique de base
Static load rating: Charge statique de base
Calculation factor: Facteur de calcul
Contact angle: Angle de contact
Radial load: Charge radiale
Axial load: Charge axiale
Required life: Durée requise
Reliability: Fiabilité
Required static safety: Sécurité statique requise
Lubrication: Lubrification
Viscosity at the running temperature: Viscosité à la température de service
Pitch diameter: Diamètre primitif
Contamination factor: Facteur de contamination
Fatigue load limit: Charge limite de fatigue
Duty cycle: Cycle de fonctionnement
Share of the time: Part du temps
Relative axial load: Charge axiale relative
Limit of the load ratio: Limite du rapport des charges
Axial factor: Facteur axial
Equivalent load: Charge équivalente
Equivalent static load: Charge statique équivalente
Share of the turns, weighted by load: Part des tours, pondérée par la charge
Reference viscosity: Viscosité de référence
Viscosity ratio: Rapport de viscosité
Term for the oil film: Terme du film d’huile
Term for contamination and load: Terme de contamination et de charge
Base of the life factor: Base du facteur de durée
Life factor for reliability: Facteur de fiabilité
Life factor for lubrication and contamination: Facteur de lubrification et de contamination
Mean speed: Vitesse moyenne
Life: Durée de vie
Rating life: Durée nominale
Modified life: Durée corrigée
Static safety: Sécurité statique
Rating life against load: Durée nominale selon la charge
Equivalent load within half the dynamic rating: Charge équivalente sous la moitié de la charge dynamique de base
Equivalent load within the static rating: Charge équivalente sous la charge statique de base
Static load within the static rating: Charge statique sous la charge statique de base
No axial load on rollers without a contact angle: Pas de charge axiale sur des rouleaux sans angle de contact
The method has no rule for it, so the life leaves it out.:
  "La méthode ne la prévoit pas : la durée n’en tient pas compte."
Viscosity ratio of at least 0.1: Rapport de viscosité d’au moins 0,1

# Material library
minimum: minimum
typical: valeur typique
nominal: valeur nominale
lowest of a range: bas de fourchette
highest of a range: haut de fourchette
not stated: non précisée
up to 3.5 mm: jusqu’à 3,5 mm
up to 80 mm: jusqu’à 80 mm
up to 100 mm: jusqu’à 100 mm
up to 160 mm: jusqu’à 160 mm
up to 250 mm: jusqu’à 250 mm
strip, hardened and tempered: feuillard trempé et revenu
strip, +QT, any strength class of EN 10132-4: feuillard +QT, toute classe de résistance de l’EN 10132-4
quenched, and tempered at 540–680 °C: trempé, et revenu à 540–680 °C
spring temper: traité pour ressorts
strip, full hard: feuillard écroui dur
strip, half hard: feuillard écroui demi-dur
strip to EN 10151, +C1300, as rolled: feuillard selon l’EN 10151, +C1300, brut de laminage
hardened to 41 HRC; the source names no condition: durci à 41 HRC ; la source ne nomme pas l’état
CH900: état CH900
T6: état T6
cold worked and aged: écroui et revenu
solution treated and aged: mis en solution et revenu
strip, R560: feuillard R560
strip, R720: feuillard R720
strip, R660: feuillard R660
hot rolled: laminé à chaud
quenched and tempered: trempé et revenu
bar, solution annealed: barre hypertrempée
bar, annealed: barre recuite
The source lists some thickness ranges only; between them the next thicker one is used.:
  La source ne donne que certaines plages d’épaisseur ; entre elles, la plage supérieure est retenue.
This is the structural temper, well below spring temper.:
  C’est l’état de construction, bien en dessous de l’état ressort.
The source of the fatigue strength does not describe its test.:
  La source de la limite d’endurance ne décrit pas son essai.
Above 16 mm the product standard guarantees a yield strength of 345 MPa only.:
  Au-delà de 16 mm, la norme de produit ne garantit qu’une limite d’élasticité de 345 MPa.
The fatigue strength is for 5×10⁸ reversed cycles.: La limite d’endurance vaut pour 5×10⁸ cycles alternés.
The fatigue strength is for a smooth bar at 10⁷ cycles.:
  La limite d’endurance vaut pour une éprouvette lisse à 10⁷ cycles.
Sandvik 15LM data sheet, smt.sandvik.com: fiche Sandvik 15LM, smt.sandvik.com
EN 10132-4 range as given by gdcgoodsteels.com and Saarstahl:
  plage de l’EN 10132-4 d’après gdcgoodsteels.com et Saarstahl
makeitfrom.com, rounded to two digits: makeitfrom.com, arrondi à deux chiffres
Wikipedia, Spring steel, listed as 50CrV4 (a weak source): Wikipédia, « Spring steel », sous 50CrV4 (source peu sûre)
elgiloy.com, 301 stainless steel strip: elgiloy.com, feuillard inoxydable 301
PX Precimet data sheet, 2.1247: fiche PX Precimet, 2.1247
ecoursesbook.com, material properties: ecoursesbook.com, propriétés des matériaux
rciind.com, phosphor bronze: rciind.com, bronze phosphoreux
EN 1993-1-1 as given by EurocodeApplied: EN 1993-1-1 d’après EurocodeApplied
kooz.si, alloyed carbon steels: kooz.si, aciers alliés
Saarstahl data sheet, 42CrMo4: fiche Saarstahl, 42CrMo4
ASM data sheet, asm.matweb.com: fiche ASM, asm.matweb.com
