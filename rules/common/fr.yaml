# French for the phrases of this folder, and for those that several families share.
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
  Un module d’élasticité de {material.elastic_modulus} est anormalement faible ; s’agit-il de GPa ?
Force: Force
Loads: Charges
Width: Largeur
Thickness: Épaisseur
Stress: Contrainte
Pressure: Pression
Deflection: Flèche
Largest stress: Contrainte maximale
Largest deflection: Flèche maximale
Allowable stress, as stated: Contrainte admissible donnée
Allowable pressure, as stated: Pression admissible donnée
Ceiling on the allowable stress: Plafond de la contrainte admissible
Safety factor that the stated allowable stress leaves on the tensile strength:
  Coefficient de sécurité que la contrainte admissible donnée laisse sur la résistance à la traction
"The limit includes the bending allowance of {bending_allowance}.":
  "La limite comprend la majoration en flexion de {bending_allowance}."
stress concentrations at holes, notches and clamps, under static load: concentrations de contrainte aux trous, entailles et encastrements, en statique
creep and relaxation: fluage et relaxation
temperature and corrosion: température et corrosion
resonance: résonance
The strength for a finite life lies on a straight line in logarithms, from 0.75 of the tensile strength at 1000 cycles to the fatigue strength.:
  La résistance en endurance limitée suit une droite en coordonnées logarithmiques, de 0,75 fois la résistance à la traction à 1000 cycles jusqu’à la limite d’endurance.
Required life, in cycles: Durée de vie requise, en cycles
Fatigue strength at the required life: Résistance en fatigue à la durée requise
Allowable stress plausible, within a tenth of the elastic modulus:
  Contrainte admissible plausible, sous le dixième du module d’élasticité
Check the units of the strength and of the modulus.: Vérifier les unités de la résistance et du module.
Fatigue strength plausible, within 0.7 of the tensile strength:
  Limite d’endurance plausible, sous 0,7 fois la résistance à la traction
It must be the amplitude of a fully reversed stress, not the peak of a pulsating one.:
  Il faut l’amplitude d’une contrainte purement alternée, et non le maximum d’une contrainte répétée.
Required life within the cycles that the fatigue strength holds for:
  Durée requise sous le nombre de cycles de la limite d’endurance
Shear modulus: Module de cisaillement
Cycles at which the fatigue strength holds: Nombre de cycles de la limite d’endurance
Shear strain adds {shear_share} to the largest deflection. That is more than 5 %, so it is counted.:
  "La déformation d’effort tranchant augmente la flèche maximale de {shear_share}. C’est plus de 5 % : elle est donc prise en compte."
Plane sections stay plane but not normal to the axis, with a shear coefficient of 5/6. Slopes are their rotations.:
  Les sections restent planes, mais non normales à la fibre moyenne ; le coefficient de cisaillement vaut 5/6. Les rotations données sont celles des sections.
The material states neither a shear modulus nor Poisson's ratio, which is taken as 0.3.:
  Le matériau ne donne ni module de cisaillement ni coefficient de Poisson ; ce dernier est pris égal à 0,3.
The loads keep their direction and rise together from zero. Shear strain is neglected.:
  Les charges gardent leur direction et croissent proportionnellement depuis zéro. La déformation d’effort tranchant est négligée.
Theory: Théorie
classical: classique
with shear strain: avec déformation d’effort tranchant
large deflections: grands déplacements
Largest deflection from bending alone: Flèche maximale due à la flexion seule
Deflection added by shear strain: Flèche due à l’effort tranchant
Largest deflection with shear strain: Flèche maximale, effort tranchant compris
Share that shear strain adds to the deflection: Surcroît de flèche dû à l’effort tranchant
Largest stress by linear theory, for comparison: Contrainte maximale en théorie linéaire, pour comparaison
Largest deflection by linear theory, for comparison: Flèche maximale en théorie linéaire, pour comparaison
Transverse shear: Cisaillement transverse
Shear strain adds at most 5 % to the deflection: L’effort tranchant ajoute au plus 5 % à la flèche
"Leave out theory, or write theory: shear.": "Omettre le choix de la théorie, ou écrire « theory: shear »."
Share of the loads: Fraction des charges
Residual: Résidu
Shear force: Effort tranchant
Largest shear force: Effort tranchant maximal
Largest transverse shear stress: Contrainte maximale de cisaillement transverse
Shear modulus plausible, within half the elastic modulus: Module de cisaillement plausible, au plus la moitié du module d’élasticité
Share that shear strain adds to the linear deflection: Part que le cisaillement ajoute à la flèche linéaire
Exponent of the required life: Exposant de la durée de vie requise
The loads reverse, so the supports must hold the part both ways.:
  Les charges changent de sens ; les appuis doivent donc retenir la pièce dans les deux sens.
? >-
  Plane sections stay plane but not normal to the axis. The shear coefficient is 0.9 for a round bar and 0.5 for a tube,
  and otherwise follows from the strain energy. Slopes are the sections' rotations.
: >-
  Les sections restent planes, mais non normales à l’axe. Le coefficient de cisaillement vaut 0,9 pour une barre ronde et
  0,5 pour un tube ; sinon il découle de l’énergie de déformation. Les pentes sont les rotations des sections.
Share allowed in the shear of a coil: Fraction admissible en cisaillement d’une spire
Share allowed in the bending of a coil: Fraction admissible en flexion d’une spire
Share allowed in the torsion of a hook: Fraction admissible en torsion d’un crochet
Share allowed in the bending of a hook: Fraction admissible en flexion d’un crochet
Share that a coil endures in pulsating bending: Fraction qu’une spire endure en flexion répétée
Share that a hook endures in pulsating bending: Fraction qu’un crochet endure en flexion répétée
Shear amplitude endured: Amplitude de cisaillement endurée
Mean shear stress at that amplitude: Cisaillement moyen à cette amplitude
Shear amplitude endured, shot peened: Amplitude de cisaillement endurée, après grenaillage
Force over the projected area: Force rapportée à la surface projetée
Material's strength over the safety factor, or as stated: Résistance du matériau divisée par le coefficient de sécurité, ou valeur donnée
Nominal stresses: Contraintes nominales
Bending allowance on the tensile allowable: Majoration en flexion de la contrainte admissible en traction
designcheck's own estimate: Estimation propre à designcheck
Shigley, as reported: Shigley, cité de seconde main
Geometry: Géométrie
Elementary geometry: Géométrie élémentaire
Force and travel: Force et course
Vibration: Vibrations
Von Mises' criterion: Critère de von Mises
Stability: Stabilité
Moment and rotation: Moment et rotation
Goodman's line: Droite de Goodman
designcheck's own line for a finite life: Droite d’endurance limitée propre à designcheck
Isotropic elasticity: Élasticité isotrope
Solutions with and without shear strain, compared: Comparaison des solutions avec et sans déformation de cisaillement
Comparison with linear theory: Comparaison avec la théorie linéaire
The same part, solved for small deflections: La même pièce, calculée en petits déplacements
Large deflection: Grands déplacements
Euler's elastica, solved by collocation: Elastica d’Euler, résolue par collocation
Internal forces: Efforts intérieurs
Compatibility at the supports: Compatibilité aux appuis
Winkler's curved beam: Poutre courbe de Winkler
Method of Rayleigh and Ritz: Méthode de Rayleigh-Ritz
Theory of curved bars: Théorie des poutres courbes
Statics: Statique
Jourawski's shear stress: Cisaillement selon Jourawski
Beam theory: Théorie des poutres
Lateral buckling, as designcheck's own lower bound: Déversement, par une borne inférieure propre à designcheck

# Refusals, hints and defaults
give it or allowable_tensile_stress: donner cette valeur ou allowable_tensile_stress
