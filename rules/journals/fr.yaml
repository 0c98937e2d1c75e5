# French for the phrases of this folder, and for the wear of a bush.
Shortness of the bearing: Étroitesse du palier
Sommerfeld number at an eccentricity ratio: Nombre de Sommerfeld pour une excentricité relative
Attitude angle: Angle de calage
Flow variable: Débit adimensionnel
Share of the flow that leaves by the sides: Part du débit qui fuit par les côtés
Mean over peak pressure: Pression moyenne sur pression maximale
Friction variable: Frottement adimensionnel
Full journal bearing, from Reynolds' equation: Palier lisse complet, d’après l’équation de Reynolds
Journal bearing: Palier hydrodynamique
? A full hydrodynamic bearing under a steady load, from a tabulated solution of Reynolds' equation in the variables of Raimondi and Boyd. The limits are Trumpler's, as Shigley reports them.
: Palier hydrodynamique complet sous charge constante, d’après une solution tabulée de l’équation de Reynolds dans les variables de Raimondi et Boyd. Les limites sont celles de Trumpler, citées par Shigley.
oil whirl and other instability of the rotor: le fouettement d’huile et les autres instabilités du rotor
misalignment, bending of the shaft, and the change of clearance with temperature: le désalignement, la flexion de l’arbre et la variation du jeu avec la température
fatigue of the lining, dirt, and wear while starting and stopping: la fatigue du revêtement, la pollution et l’usure aux démarrages et aux arrêts
The bore is round and has no groove in the loaded zone. Oil is supplied in plenty, without pressure.: L’alésage est circulaire et sans rainure dans la zone chargée. L’huile arrive en abondance, sans pression.
The whole film has one viscosity, which a passing overload does not change.: Tout le film a la même viscosité, qu’une surcharge passagère ne modifie pas.
The oil carries all the heat away, and enters the film unmixed with hot oil.: L’huile évacue toute la chaleur et entre dans le film sans se mêler à l’huile chaude.
The housing sheds all the heat, and none comes in along the shaft.: Le corps de palier évacue toute la chaleur, et l’arbre n’en apporte pas.
The stated viscosity must be that at the film's running temperature.: La viscosité donnée doit être celle à la température de fonctionnement du film.
Radial clearance: Jeu radial
Dynamic viscosity: Viscosité dynamique
Inlet temperature: Température d’entrée
Housing: Corps de palier
Cooling area: Surface de refroidissement
Heat transfer coefficient: Coefficient d’échange thermique
Ambient temperature: Température ambiante
Drop from film to housing, over that from housing to air: Écart du film au corps, rapporté à celui du corps à l’air
Load at starting: Charge au démarrage
Design factor on the load: Coefficient de calcul sur la charge
Least allowable film: Épaisseur minimale admissible du film
Allowable temperature: Température admissible
Allowable pressure at starting: Pression admissible au démarrage
Relative clearance: Jeu relatif
Power lost: Puissance dissipée
Oil flow: Débit d’huile
Temperature rise through the film: Échauffement dans le film
Mean temperature of the film: Température moyenne du film
Eccentricity ratio: Excentricité relative
Thinnest film: Épaisseur minimale du film
Friction torque: Couple de frottement
Flow out of the sides: Débit de fuite latéral
Highest temperature of the film: Température maximale du film
Viscosity in the film: Viscosité dans le film
Sommerfeld number: Nombre de Sommerfeld
Eccentricity ratio at the least allowable film: Excentricité relative à l’épaisseur minimale admissible
Load that leaves the least allowable film: Charge qui laisse l’épaisseur minimale admissible
Pressure at starting: Pression au démarrage
Reynolds number of the film: Nombre de Reynolds du film
Film thickness: Épaisseur du film
Film under overload: Film en surcharge
Heating of the film: Échauffement du film
The film reaches {max_temperature:up}, where {allowable_temperature} is allowed.: Le film atteint {max_temperature:up}, pour {allowable_temperature} admissibles.
The coefficients s, a, q, k and p are interpolated in the table that “designcheck explain” prints.: Les coefficients s, a, q, k et p sont interpolés dans la table qu’affiche « designcheck explain ».
Laminar flow: Écoulement laminaire
Taylor vortices form, so the friction and the temperature are higher than computed.: 'Des tourbillons de Taylor se forment : le frottement et la température dépassent les valeurs calculées.'
Clearance small beside the radius: Jeu petit devant le rayon
Range of Walther's equation: Domaine de l’équation de Walther
Film round the bore, from its widest gap: Film autour de l’alésage, depuis son épaisseur maximale
Viscosity of the oil: Viscosité de l’huile
The oil is taken as a mineral one with a viscosity index of about 100, in the middle of its grade.: L’huile est supposée minérale, d’indice de viscosité voisin de 100, au milieu de son grade.
The SAE grade's viscosity follows Shigley's fit for a typical single-grade oil.: La viscosité du grade SAE suit l’ajustement de Shigley pour une huile monograde courante.
Oil: Huile
ISO VG 10: ISO VG 10
ISO VG 15: ISO VG 15
ISO VG 22: ISO VG 22
ISO VG 32: ISO VG 32
ISO VG 46: ISO VG 46
ISO VG 68: ISO VG 68
ISO VG 100: ISO VG 100
ISO VG 150: ISO VG 150
ISO VG 220: ISO VG 220
ISO VG 320: ISO VG 320
ISO VG 460: ISO VG 460
ISO VG 680: ISO VG 680
SAE 10: SAE 10
SAE 20: SAE 20
SAE 30: SAE 30
SAE 40: SAE 40
SAE 50: SAE 50
SAE 60: SAE 60
Viscosity at 40 °C: Viscosité à 40 °C
Viscosity at 100 °C: Viscosité à 100 °C
Density of the oil: Masse volumique de l’huile
Specific heat of the oil: Chaleur massique de l’huile
Slope of the oil's line, after Walther: Pente de la droite de l’huile, d’après Walther
Viscosity constant of the grade: Constante de viscosité du grade
Temperature constant of the grade: Constante de température du grade
seizure and running-in: le grippage et le rodage
Wear grows evenly with mean pressure and sliding distance. The wear factor allows for motion, temperature and dirt.: L’usure croît proportionnellement à la pression moyenne et à la distance de glissement. Le facteur d’usure tient compte du mouvement, de la température et de la pollution.
Wear factor: Facteur d’usure
Allowable depth of wear: Profondeur d’usure admissible
Wear life: Durée de vie à l’usure
The ratio is that of the temperatures above absolute zero.: Le rapport est celui des températures comptées depuis le zéro absolu.
Temperature from which the heating is counted: Température d’où l’échauffement est compté
Two viscosities that fit one oil: Deux viscosités plausibles pour une même huile
Walther's slope is {walther_slope}, where oils have 1.5 to 5. Check both viscosities against the data sheet.:
  La pente de Walther vaut {walther_slope}, contre 1,5 à 5 pour les huiles. Vérifiez les deux viscosités sur la fiche technique.
Film: Film d’huile
Reynolds' equation, solved for designcheck in Raimondi and Boyd's variables: Équation de Reynolds, résolue pour designcheck dans les variables de Raimondi et Boyd
Temperature: Température
Heat balance, after Shigley as reported: Bilan thermique, d’après Shigley cité de seconde main
Friction and flow: Frottement et débit
Load capacity: Capacité de charge
Taylor's criterion for vortices: Critère des tourbillons de Taylor
Walther's equation, as reported: Équation de Walther, citée de seconde main
Viscosity against temperature, by the oil's grade or data sheet: Viscosité selon la température, d’après le grade ou la fiche de l’huile

# Refusals, hints and defaults
missing; give it, or an oil (or viscosity_40 and viscosity_100) and its inlet_temperature:
  valeur manquante ; la donner, ou bien donner une huile (ou viscosity_40 et viscosity_100) et inlet_temperature
give it or an oil, not both: donner cette valeur ou une huile, mais pas les deux
missing; an oil's viscosity needs it, or a housing that sheds the heat:
  valeur manquante ; la viscosité d’une huile demande cette température, ou un corps de palier qui évacue la chaleur
give it or inlet_temperature, not both: donner le corps de palier ou inlet_temperature, mais pas les deux
must be at least a quarter of the diameter, where the table of the film ends:
  la valeur doit atteindre au moins le quart du diamètre, où s’arrête le tableau du film
must be less than a twentieth of the diameter: la valeur doit être inférieure au vingtième du diamètre
"the film would be thinner than 2 % of the clearance, where its table ends; lower the load, raise the speed or the viscosity, or check a bush as kind: plain":
  l’épaisseur du film serait inférieure à 2 % du jeu, où s’arrête son tableau ; réduire la charge, augmenter la vitesse ou la viscosité, ou vérifier un coussinet avec le type « Palier lisse »
give an SAE grade or the two viscosities, not both:
  donner un grade SAE ou les deux viscosités, mais pas les deux à la fois
missing; take the viscosity at 100 °C from the oil's data sheet:
  valeur manquante ; relever la viscosité à 100 °C sur la fiche technique de l’huile
must be less than the viscosity at 40 °C: la valeur doit être inférieure à la viscosité à 40 °C
half the difference of the diameters: la moitié de la différence des diamètres
quantity('0.0002 in') + 0.00004 * diameter: 0,0002 in + 0,00004 × le diamètre
