# French for the phrases of this folder.
Diameter: Diamètre
section: coupe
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
Safety factor that the stated allowable pressure leaves on the strength:
  Coefficient de sécurité que la pression admissible donnée laisse sur la résistance
fatigue of the lug and the pin: fatigue de l’oreille et de l’axe
wear, fretting and seizure: usure, corrosion de contact et grippage
dishing of a thin lug, and forces along the pin: voilement d’une oreille mince, et efforts le long de l’axe
wear and seizure: usure et grippage
temperature and creep of the bush: température et fluage du coussinet
edge pressure from misalignment: pression de bord due au désalignement
wear, corrosion and electrical erosion: usure, corrosion et érosion électrique
misalignment, fits and temperature: désalignement, ajustements et température
Without the fork's thickness, the pin's elastic limit is held against its shear alone.:
  Sans l’épaisseur de la chape, la limite d’élasticité de l’axe n’est comparée qu’à son cisaillement.
The fork is taken to be of the lug's material.: La chape est supposée du même matériau que l’oreille.
Where the fork's outline is not given, it is taken to be the lug's.:
  Les cotes de la chape qui ne sont pas données sont prises égales à celles de l’oreille.
From the hole's centre to the fork's end: Du centre du trou à l’extrémité de la chape
Width of the fork: Largeur de la chape
Material of the fork: Matériau de la chape
Peak pressure in a cheek: Pression maximale dans une joue
Stress in a cheek, net section or shear-out: Contrainte dans une joue, section nette ou pince
Bearing pressure in the fork: Pression de contact dans la chape
Cheeks of the fork: Joues de la chape
Elastic limit of the fork: Limite d’élasticité de la chape
Bearing pressure on the pin: Pression de contact sur l’axe
Opposed pair of rolling bearings: Paire de roulements en opposition
Each bearing induces a thrust of 0.5 Fr/Y, which the other must carry. Lives after ISO 281 and static safety after ISO 76; the two lives combine by Weibull's law. The constants were taken from secondary sources.:
  Chaque roulement induit un effort axial de 0,5 Fr/Y, que l’autre reprend. Durées d’après l’ISO 281 et sécurité statique d’après l’ISO 76 ; les deux durées se combinent selon la loi de Weibull. Les constantes proviennent de sources secondaires.
The bearings are set with no clearance and no preload. The radial loads act at their pressure centres.:
  Les roulements sont réglés sans jeu ni précharge. Les charges radiales s’appliquent à leurs centres de poussée.
A positive axial load presses on bearing b, and a negative one on bearing a.:
  Une charge axiale positive appuie sur le roulement b, une charge négative sur le roulement a.
The life of a bearing without lubrication data is modified for reliability alone.:
  La durée d’un roulement sans données de lubrification n’est corrigée que de la fiabilité.
Bearing a: Roulement a
Bearing b: Roulement b
Outside axial load: Charge axiale extérieure
Radial load on a: Charge radiale sur a
Radial load on b: Charge radiale sur b
Induced thrust: Effort axial induit
Axial load on a: Charge axiale sur a
Axial load on b: Charge axiale sur b
Equivalent load on a: Charge équivalente sur a
Equivalent load on b: Charge équivalente sur b
Equivalent load on a within half the dynamic rating:
  Charge équivalente sur a sous la moitié de la charge dynamique de base
Equivalent load on b within half the dynamic rating:
  Charge équivalente sur b sous la moitié de la charge dynamique de base
Equivalent load on a within the static rating: Charge équivalente sur a sous la charge statique de base
Equivalent load on b within the static rating: Charge équivalente sur b sous la charge statique de base
Viscosity ratio of at least 0.1 in a: Rapport de viscosité d’au moins 0,1 dans a
Viscosity ratio of at least 0.1 in b: Rapport de viscosité d’au moins 0,1 dans b
Minimum load on a: Charge minimale sur a
Minimum load on b: Charge minimale sur b
The rolling elements may skid. Preload the bearing, take a smaller one, or give the maker's minimum_load.:
  Les éléments roulants risquent de glisser. Préchargez le roulement, prenez-en un plus petit, ou donnez la valeur minimum_load du fabricant.
Rating life in revolutions: Durée nominale en tours
Rating life of a: Durée nominale de a
Rating life of b: Durée nominale de b
Weibull slope: Pente de Weibull
Rating life of the pair: Durée nominale de la paire
Modified life in revolutions: Durée corrigée en tours
Static load on a within the static rating: Charge statique sur a sous la charge statique de base
Static load on b within the static rating: Charge statique sur b sous la charge statique de base
Rating life of a against load: Durée nominale de a selon la charge
Rating life of b against load: Durée nominale de b selon la charge
The axial load acts in the direction that the bearing carries, and includes any thrust that the opposite bearing induces.:
  La charge axiale agit dans le sens que le roulement supporte, et comprend l’effort induit par le roulement opposé.
Two matched bearings share one seat, without preload. The ratings are those of one; the loads and the speed limit are the set's.:
  Deux roulements appariés partagent une portée, sans précharge. Les charges de base sont celles d’un seul ; les charges et la vitesse limite, celles de l’ensemble.
The factors Y1 and Y2 describe a bearing of two rows.: Les facteurs Y1 et Y2 décrivent un roulement à deux rangées.
The axial load is centred, and acts in one direction.: La charge axiale est centrée et agit dans un seul sens.
Axial load that the flanges allow: Charge axiale admise par les épaulements
Axial factor up to e: Facteur axial jusqu’à e
Radial load that a thrust bearing can carry: Charge radiale admise par une butée
Let a radial bearing carry it.: Faites-la reprendre par un roulement radial.
Axial load that straight rollers can carry: Charge axiale admise par des rouleaux cylindriques ou des aiguilles
Let another bearing carry it.: Faites-la reprendre par un autre roulement.
If both rings have flanges, give the catalogue's factors e and Y.:
  Si les deux bagues ont des épaulements, donnez les facteurs e et Y du catalogue.
Axial load on the flanges: Charge axiale sur les épaulements
Minimum load: Charge minimale
Radial load within the range of the static formula: Charge radiale dans le domaine de la formule statique
Factors for balls at 15°: Facteurs des billes à 15°
Factors for balls from 20°: Facteurs des billes à partir de 20°
Factors for balls from 15°: Facteurs des billes à partir de 15°
angular contact ball: à billes à contact oblique
self-aligning ball: à rotule sur billes
tapered roller: à rouleaux coniques
spherical roller: à rotule sur rouleaux
cylindrical roller: à rouleaux cylindriques
needle roller: à aiguilles
thrust ball: butée à billes
thrust roller: butée à rouleaux
Arrangement: Disposition
one bearing: un seul roulement
two in tandem: deux en tandem
two back to back: deux dos à dos (en O)
two face to face: deux face à face (en X)
Catalogue factors: Facteurs du catalogue
Radial factor: Facteur radial
Static axial factor: Facteur axial statique
Axial factor above e: Facteur axial au-delà de e
Speed limit: Vitesse limite
Outside diameter: Diamètre extérieur
Dynamic load rating of the set: Charge dynamique de base de l’ensemble
Misfit of the equivalent load at e: Écart de la charge équivalente en e
Catalogue factors that agree at e: Facteurs du catalogue concordants en e
Check each factor against its column in the catalogue.: Vérifiez chaque facteur dans sa colonne du catalogue.
Y1 e near the standard's value: Y1 e proche de la valeur de la norme
Y0 near the standard's value: Y0 proche de la valeur de la norme
Catalogue factors of a usual size: Facteurs du catalogue d’un ordre de grandeur usuel
the cage and the life of the grease: cage et durée de vie de la graisse
Required revolutions: Nombre de tours requis
Life in revolutions: Durée de vie en tours
This design carries none at all, so the utilisation is no ratio; it is 1 plus the load in newtons.:
  "Ce type n’en supporte aucune : le taux de travail n’est pas un rapport, il vaut 1 plus la charge en newtons."
If its contact angle is under 90°, give the contact_angle or the catalogue's factor e.:
  Si son angle de contact est inférieur à 90°, donnez contact_angle ou le facteur e du catalogue.
A deep groove bearing induces no thrust. Each bearing holds the shaft in one direction only.:
  Un roulement rigide à billes n’induit aucun effort axial. Chaque roulement ne retient l’arbre que dans un sens.
Pressure distributed as cos²θ: Pression répartie en cos²θ
Axial loads: Charges axiales
Induced thrust, as in SKF's catalogue: Poussée induite, selon le catalogue SKF
ISO 281, as reported: ISO 281, citée de seconde main
ISO 76, as reported: ISO 76, citée de seconde main
Weibull's law: Loi de Weibull
Lug and fork: Oreille et chape
Beam in double shear: Poutre en double cisaillement
Sliding and wear: Glissement et usure
Mean pressure times sliding speed: Produit de la pression moyenne par la vitesse de glissement
Wear in proportion to pv, with the maker's factor: Usure proportionnelle à pv, avec le facteur du fabricant

# Refusals, hints and defaults
the pair carries no load, so its life has no finite value:
  "la paire ne porte aucune charge : sa durée de vie n’a pas de valeur finie"
the shares of the time must add up to 100 %: la somme des parts du temps doit faire 100 %
a required_life needs the speed: avec required_life, il faut la vitesse de rotation
a pair is of angular contact, tapered or deep groove bearings; check any other by itself, as kind rolling:
  une paire se compose de roulements à contact oblique, à rouleaux coniques ou rigides à billes ; vérifier tout autre roulement seul, avec le type « Roulement »
two opposed rows at one seat induce no thrust; check them as kind rolling:
  deux rangées opposées sur une même portée n’induisent pas d’effort axial ; les vérifier avec le type « Roulement »
a required_static_safety needs the static_load_rating: avec required_static_safety, il faut static_load_rating
a deep groove ball bearing has no contact angle: un roulement rigide à billes n’a pas d’angle de contact
cylindrical and needle rollers have no contact angle:
  les roulements à rouleaux cylindriques et à aiguilles n’ont pas d’angle de contact
must be at most 45 deg, except on a thrust bearing: l’angle ne doit pas dépasser 45°, sauf pour une butée
a thrust bearing's is 45 to 90 deg, from the radial plane: celui d’une butée va de 45° à 90°, depuis le plan radial
must be above 0 for this design; or leave it out, and give the catalogue's factors:
  l’angle doit être supérieur à 0 pour ce type de roulement ; sinon, l’omettre et donner les facteurs du catalogue
the factors of angular contact balls start at 15 deg; leave it out, and give the catalogue's factors:
  les facteurs des roulements à billes à contact oblique commencent à 15° ; omettre l’angle et donner les facteurs du catalogue
only deep groove, angular contact and tapered bearings make a matched set:
  seuls les roulements rigides à billes, à contact oblique et à rouleaux coniques peuvent être appariés
Y1 and Y2 do not apply to this design, which takes e, X and Y:
  Y1 et Y2 ne s’appliquent pas à ce type de roulement, qui prend e, X et Y
Y0 does not apply to a thrust bearing, whose static load is Fa + 2.3 Fr tan α:
  Y0 ne s’applique pas à une butée, dont la charge statique est Fa + 2,3 Fr tan α
a thrust bearing's e is the least Fa/Fr, which is over 1.2; for Fr up to 0.55 Fa, it is 1.82:
  pour une butée, e est le plus petit rapport Fa/Fr, supérieur à 1,2 ; pour Fr jusqu’à 0,55 Fa, il vaut 1,82
Y2 is for two rows; the axial factor of one row is Y, whatever the catalogue calls it:
  Y2 concerne deux rangées ; le facteur axial d’une seule rangée est Y, quel que soit son nom dans le catalogue
this design has two rows, which take Y1 and Y2 in place of Y:
  ce type de roulement a deux rangées, qui prennent Y1 et Y2 au lieu de Y
under 20 deg, e and Y (Y2 for two rows) change together with the load; give both, or neither:
  en dessous de 20°, e et Y (Y2 pour deux rangées) varient ensemble avec la charge ; donner les deux, ou aucun
Y1 holds up to e and Y2 above it, so Y1 must be the smaller:
  "Y1 s’applique jusqu’à e et Y2 au-delà : Y1 doit donc être le plus petit"
a tandem set takes the factors of one row, e and Y: un montage en tandem prend les facteurs d’une seule rangée, e et Y
must be less than the outside_diameter: la valeur doit être inférieure au diamètre extérieur
an axial load on this ball bearing needs it or the factors e and Y, from the maker's catalogue:
  sous charge axiale, ce roulement à billes demande ce facteur, ou les facteurs e et Y, d’après le catalogue du fabricant
an axial load on this design needs them, or the contact_angle:
  sous charge axiale, ce type de roulement demande ces facteurs, ou contact_angle
one row takes e and Y: une seule rangée prend e et Y
two rows take e, Y1 and Y2: deux rangées prennent e, Y1 et Y2
the hole breaks through the lug's end; it must exceed half the diameter of {diameter}:
  le trou débouche à l’extrémité de l’oreille ; la valeur doit dépasser la moitié du diamètre de {diameter}
the hole is wider than its lug; it must exceed the diameter of {diameter}:
  le trou est plus large que l’oreille ; la valeur doit dépasser le diamètre de {diameter}
the hole breaks through the fork's end; it must exceed half the diameter of {diameter}:
  le trou débouche à l’extrémité de la chape ; la valeur doit dépasser la moitié du diamètre de {diameter}
the hole is wider than its fork; it must exceed the diameter of {diameter}:
  le trou est plus large que la chape ; la valeur doit dépasser le diamètre de {diameter}
the bearing carries no load that the method counts, so its life has no finite value:
  "le roulement ne porte aucune charge que la méthode prenne en compte : sa durée de vie n’a pas de valeur finie"
give a radial_load or an axial_load: donner une charge radiale ou une charge axiale
