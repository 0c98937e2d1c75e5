# French for the phrases of this folder.
Belt: Courroie
Geometry of a belt on two pulleys, with the Euler–Eytelwein law of belt friction or the maker's rating.:
  Géométrie d’une courroie sur deux poulies, avec la loi d’adhérence d’Euler–Eytelwein ou les données du fabricant.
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
Slow enough to neglect the belt's mass: Vitesse assez faible pour négliger la masse de la courroie
Give mass_per_length, so that centrifugal tension is counted.:
  Donner mass_per_length, afin de compter la tension centrifuge.
fatigue from bending round the pulleys: fatigue en flexion sur les poulies
wear, ageing and temperature: usure, vieillissement et température
starting shocks and vibration of the strands: à-coups de démarrage et vibration des brins
the belt's joint, the pulleys and their shafts: jonction de la courroie, poulies et arbres
the stress from bending round the pulleys, since the material has no modulus:
  contrainte de flexion sur les poulies, le matériau n’ayant pas de module
Tensions are per belt. They, the torques and the loads on the shaft are those of the design power.:
  Les tensions s’entendent par courroie. Tensions, couples et efforts sur l’arbre sont ceux de la puissance de calcul.
Pitch length of the stock belt: Longueur primitive de la courroie du commerce
Service factor: Facteur de service
The large pulley has no groove: La grande poulie est sans gorge
Area of the section: Aire de la section
Soft enough to neglect bending: Courroie assez souple pour négliger la flexion
Give the material's elastic_modulus, so that bending round the pulley is counted.:
  Donner le module d’élasticité du matériau, afin de compter la flexion sur la poulie.
The friction does not include the wedge: Le frottement ne comprend pas l’effet de coin
0.5123 is the friction of a V-belt with its wedge counted; leave groove_angle out.:
  "0,5123 est le frottement d’une courroie trapézoïdale, effet de coin compris : ne pas donner l’angle de la gorge."
The rated power is for one belt at this pulley and speed, and its factors come from the same catalogue.:
  La puissance nominale vaut pour une courroie, à ce diamètre et à cette vitesse ; ses facteurs viennent du même catalogue.
The arc factor is the catalogue's for a drive with a flat pulley.:
  Le facteur d’enroulement est celui que le catalogue donne pour une poulie plate.
No pretension is given, so the tensions are those that Optibelt's manual prescribes.:
  Faute de tension de pose, les tensions sont celles que prescrit le manuel d’Optibelt.
Catalogue rating: Données du catalogue
Rated power of one belt: Puissance nominale d’une courroie
Arc factor: Facteur d’enroulement
Length factor: Facteur de longueur
Maker's method: Méthode du fabricant
Optibelt: Optibelt
another: autre
Greatest belt speed: Vitesse maximale de la courroie
Most bends a second: Fréquence de flexion maximale
Allowable tension per width: Tension admissible par unité de largeur
Pulley factor: Facteur de poulie
Speed factor: Facteur de vitesse
Power that one belt may carry here: Puissance admissible d’une courroie dans cette transmission
Belts needed: Nombre de courroies nécessaire
Pretension that Optibelt prescribes: Tension de pose prescrite par Optibelt
Greatest arc factor that a catalogue gives for this wrap:
  Plus grand facteur d’enroulement qu’un catalogue donne pour cet angle
Tension at rest to which new belts are set: Tension au repos à régler sur des courroies neuves
Load on the shaft at rest, with new belts: Effort sur l’arbre au repos, courroies neuves
Allowable tension per width, corrected: Tension admissible par unité de largeur, corrigée
Pretension at which the belt reaches its allowable tension:
  Tension de pose à laquelle la courroie atteint sa tension admissible
Width needed at the slip limit: Largeur nécessaire à la limite du patinage
Rated power: Puissance nominale
Pretension, as the maker prescribes it: Tension de pose prescrite par le fabricant
Tension per width: Tension par unité de largeur
Within the belt's greatest speed: Vitesse maximale de la courroie respectée
Within the belt's bends a second: Fréquence de flexion maximale respectée
The arc factor suits the wrap: Le facteur d’enroulement convient à l’angle
Read the arc factor again, for a wrap of {wrap_small}.: Relire le facteur d’enroulement, pour un angle de {wrap_small}.
The pretension is what is left at speed. At rest, the strands are tighter by the centrifugal tension.:
  La tension de pose est celle qui reste en marche. Au repos, les brins portent en plus la valeur de la tension centrifuge.
Its lean from the centre line, towards the tight strand: Son inclinaison sur l’entraxe, vers le brin tendu
Tension of one strand at rest: Tension d’un brin au repos
Load on the shaft at rest: Effort sur l’arbre au repos
Frequency of a plucked strand at rest: Fréquence propre d’un brin au repos
Timing belt: Courroie crantée
The teeth in mesh on the small pulley share the pull equally, as in Mulco's catalogue. The tension member carries the greatest pull and the pretension, as in Siegling's calculation methods.:
  Les dents en prise sur la petite poulie se partagent également l’effort, comme dans le catalogue Mulco. L’armature porte le plus grand effort et la tension de pose, comme dans la méthode de Siegling.
fatigue from bending round the pulleys and idlers: fatigue en flexion sur les poulies et les galets
the starting torque and braking: couple de démarrage et freinage
tracking, noise and the accuracy of position: guidage, bruit et précision de position
The tooth force is the catalogue's for the small pulley's speed.:
  L’effort par dent est celui du catalogue à la vitesse de la petite poulie.
No pretension is given, so it is taken as half the greatest pull, the least that keeps the slack strand taut.:
  Faute de tension de pose, on prend la moitié du plus grand effort, le minimum qui garde le brin mou tendu.
No tooth force at rest is given, so the lower one at speed is held against the starting torque too.:
  Faute d’effort par dent à l’arrêt, celui en marche, plus faible, est aussi opposé au couple de démarrage.
Pitch: Pas
Teeth of the small pulley: Dents de la petite poulie
Teeth of the large pulley: Dents de la grande poulie
Teeth of the belt: Dents de la courroie
Starting torque at the small pulley: Couple de démarrage sur la petite poulie
Allowable force on one tooth, per width: Effort admissible sur une dent, par unité de largeur
Allowable force on one tooth at rest, per width: Effort admissible sur une dent à l’arrêt, par unité de largeur
Most teeth that may be counted: Nombre maximal de dents comptées
Least teeth of a pulley for this belt: Nombre minimal de dents d’une poulie pour cette courroie
The allowable tension is meant for: La tension admissible s’applique à
the pull and the pretension: l’effort tangentiel et la tension de pose
the pull alone: l’effort tangentiel seul
Belt length in pitches: Longueur de la courroie, en pas
Teeth in mesh on the small pulley: Dents en prise sur la petite poulie
Teeth counted: Dents comptées
Pull at the start: Effort au démarrage
Greatest pull: Plus grand effort tangentiel
Width needed in running: Largeur nécessaire en marche
Width needed at the start: Largeur nécessaire au démarrage
Width needed: Largeur nécessaire
Utilisation of the teeth: Taux d’utilisation des dents
Force on the tension member: Effort dans l’armature
Shear of the teeth: Cisaillement des dents
Tension member: Armature
The tooth force suits the pitch: L’effort par dent convient au pas
Catalogues give the tooth force in N/cm; check its unit.:
  "Les catalogues donnent l’effort par dent en N/cm : vérifier son unité."
Utilisation of the teeth against the belt's width: Taux d’utilisation des dents selon la largeur de la courroie
Belt length at a centre distance: Longueur de courroie pour un entraxe
Length with the pulleys touching: Longueur, poulies en contact
Bends a second: Fréquence de flexion
Design power: Puissance de calcul
Torque at the small pulley: Couple sur la petite poulie
Torque at the large pulley: Couple sur la grande poulie
the maker's least diameter of a pulley: diamètre minimal de poulie fixé par le fabricant
Not of metal, so that bending may be neglected: Courroie non métallique, dont la flexion est négligeable
No pretension is given, so the tensions are Optibelt's, or those at the slip limit if they are greater.:
  Faute de tension de pose, les tensions sont celles d’Optibelt, ou celles de la limite du patinage si elles sont plus fortes.
Speed at which the rating was read: Vitesse de lecture de la puissance nominale
Diameter at which the rating was read: Diamètre de lecture de la puissance nominale
Mean tension of the running strands, without the centrifugal tension:
  Tension moyenne des brins en marche, hors tension centrifuge
No slower than the speed of the rating: Vitesse au moins égale à celle de la puissance nominale
No smaller than the pulley of the rating: Poulie au moins égale à celle de la puissance nominale
Read the rating again, for this pulley and speed.: Relire la puissance nominale, pour cette poulie et cette vitesse.
Take the arc factor from the catalogue's table for a flat pulley.:
  Lire le facteur d’enroulement dans la table que le catalogue donne pour une poulie plate.
A real belt has a whole number of teeth, so the centre distance must be adjusted to it, or an idler fitted.:
  "Une courroie a un nombre entier de dents : il faut y ajuster l’entraxe, ou monter un galet tendeur."
The tensions, the torques and the loads on the shaft are those of the design power.:
  Tensions, couples et efforts sur l’arbre sont ceux de la puissance de calcul.
Speed at which the tooth force was read: Vitesse de lecture de l’effort par dent
No faster than the speed of the tooth force: Vitesse au plus égale à celle de l’effort par dent
Read the tooth force again, for this speed.: Relire l’effort par dent, pour cette vitesse.
Pretension assumed: Tension de pose retenue
Speeds and torques: Vitesses et couples
Kinematics, without slip: Cinématique, sans glissement
Circular motion: Mouvement circulaire
Tensions: Tensions
Euler–Eytelwein law of belt friction: Loi de frottement d’Euler–Eytelwein
Rating: Puissance transmissible
Maker's rating, as stated: Données du fabricant, telles que saisies
Optibelt's manual of V-belt drives: Manuel Optibelt des courroies trapézoïdales
designcheck's own fit to the tables of Optibelt and Shigley: Ajustement propre à designcheck sur les tables d’Optibelt et de Shigley
Fitting: Montage
Equilibrium of the strands: Équilibre des brins
Loads on the shafts: Charges sur les arbres
Vector sum of the tensions: Somme vectorielle des tensions
Vibrating string: Corde vibrante
Teeth: Denture
Mulco's catalogue: Catalogue Mulco
Siegling's calculation methods: Méthodes de calcul de Siegling

# Refusals, hints and defaults
the small pulley is larger than the large one, whose large_radius is {large_radius}:
  la petite poulie est plus grande que la grande, dont le rayon est de {large_radius}
the belt is too short for these pulleys, which touch at a length of {shortest_belt}:
  la courroie est trop courte pour ces poulies, qui se touchent pour une longueur de {shortest_belt}
a flat large pulley needs the small one's groove_angle, and a friction that does not include the wedge:
  une grande poulie sans gorge demande l’angle de gorge de la petite, et un coefficient de frottement sans effet de coin
it is more than the width, {width}, times the thickness, {thickness}:
  la valeur dépasse le produit de la largeur, {width}, par l’épaisseur, {thickness}
a power or a carried_mass needs the belt's speed, or small_pulley_speed:
  avec une puissance ou une masse transportée, il faut la vitesse de la courroie ou celle de la petite poulie
give speed or small_pulley_speed, not both:
  donner la vitesse de la courroie ou celle de la petite poulie, mais pas les deux
the pulleys overlap; it must exceed the sum of their radii, {large_radius} and {small_radius}:
  les poulies se chevauchent ; l’entraxe doit dépasser la somme de leurs rayons, {large_radius} et {small_radius}
a drive needs it, or a pretension: une transmission demande cette valeur, ou une tension de pose
the material has a modulus, so bending round the pulley is counted:
  le matériau a un module d’élasticité, si bien que la flexion sur la poulie est comptée
the small pulley has more teeth than the large one, which has {large_teeth}:
  la petite poulie a plus de dents que la grande, qui en a {large_teeth}
a power needs small_pulley_speed, or the belt's speed:
  avec une puissance, il faut la vitesse de la petite poulie ou celle de la courroie
a tooth carries less at speed than at rest, where tooth_force_at_rest is {tooth_force_at_rest}:
  une dent porte moins en marche qu’à l’arrêt, où l’effort admissible est de {tooth_force_at_rest}
no whole tooth is in mesh on the small pulley: aucune dent entière n’est en prise sur la petite poulie
material.density * section_area: la masse volumique multipliée par l’aire de la section
