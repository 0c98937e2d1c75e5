# French for the phrases of this folder.
surge: résonance des spires
resonance of the mass that the spring carries: résonance de la masse que porte le ressort
The limit of EN 13906 for cold-coiled springs, a share of the tensile strength, is applied to the uncorrected stress.:
  La limite de l’EN 13906 pour les ressorts formés à froid, une fraction de la résistance à la traction, s’applique à la contrainte non corrigée.
Shigley's limit, a share of the tensile strength, is applied to the stress corrected by Bergsträsser's factor.:
  La limite de Shigley, une fraction de la résistance à la traction, s’applique à la contrainte corrigée par le facteur de Bergsträsser.
The material has no shear modulus and no Poisson's ratio, so the latter is taken as 0.3.:
  "Le matériau n’a ni module de cisaillement ni coefficient de Poisson : ce dernier est pris égal à 0,3."
Both ends of the spring stay against their seats as it surges.:
  Les deux extrémités du ressort restent en appui quand les spires vibrent.
Fatigue in shear is judged for an endless life, on the corrected stress. Goodman's line runs through the wire's endured amplitude to 0.67 of its tensile strength, and the safety factor applies.:
  La fatigue en cisaillement est jugée pour une durée de vie illimitée, sur la contrainte corrigée. La droite de Goodman passe par l’amplitude que le fil endure et par 0,67 fois sa résistance à la traction ; le coefficient de sécurité s’applique.
Greatest working force: Force de travail maximale
Greatest travel, from the free length: Course maximale, depuis la longueur libre
Force in the first position: Force en première position
Travel in the first position: Course en première position
Operating frequency: Fréquence de fonctionnement
Natural over operating frequency required: Rapport exigé entre fréquence propre et fréquence de fonctionnement
Rate: Raideur
Greatest force: Force maximale
Greatest travel: Course maximale
Least force: Force minimale
Least travel: Course minimale
Stroke: Course de travail
Uncorrected shear stress: Contrainte de cisaillement non corrigée
Bergsträsser's factor: Facteur de Bergsträsser
Corrected shear stress: Contrainte de cisaillement corrigée
Stress held against the limit: Contrainte comparée à la limite
Limit of EN 13906: Limite de l’EN 13906
Shigley's limit: Limite de Shigley
Natural frequency of the coils: Fréquence propre des spires
Least corrected shear stress: Contrainte de cisaillement corrigée minimale
Shear strength: Résistance au cisaillement
Reversed shear stress endured: Limite d’endurance en cisaillement alterné
Equivalent reversed shear stress: Contrainte de cisaillement alternée équivalente
Allowable reversed shear stress: Contrainte de cisaillement alternée admissible
Amplitude allowed: Amplitude admissible
Shear stress in the coils: Cisaillement des spires
Surge: Résonance des spires
At least two active coils: Au moins deux spires actives
Shear modulus within half the elastic modulus: Module de cisaillement sous la moitié du module d’élasticité
Force against travel: Force en fonction de la course
Fatigue of the coils, amplitude against mean stress: "Fatigue des spires : amplitude et contrainte moyenne"
relaxation, temperature and corrosion: relaxation, température et corrosion
impact, and loads across the axis: chocs et charges transversales
fatigue: fatigue
The wire is round and linear elastic, and the coils are close to flat.:
  Le fil est rond et élastique linéaire, et les spires sont peu inclinées.
The static limit is meant for springs, so it takes no bending allowance, and no safety factor since none is stated.:
  "La limite statique est propre aux ressorts : elle ne reçoit pas de majoration en flexion, ni de coefficient de sécurité puisqu’aucun n’est donné."
The static limit is meant for springs, so it takes no bending allowance. In service it is divided by the stated safety factor.:
  "La limite statique est propre aux ressorts : elle ne reçoit pas de majoration en flexion. En service, elle est divisée par le coefficient de sécurité donné."
The stated allowable stress is applied to the corrected stress.:
  La contrainte admissible donnée s’applique à la contrainte corrigée.
The material is not known to be spring wire, so the limits of EN 13906 and Shigley do not apply. Its own allowable stress is applied to the corrected stress.:
  "Rien n’indique que le matériau soit un fil à ressorts : les limites de l’EN 13906 et de Shigley ne valent pas. Sa propre contrainte admissible s’applique à la contrainte corrigée."
No first working position is given, so the spring is taken to be fully unloaded in every cycle.:
  Faute de première position de travail, le ressort est supposé entièrement déchargé à chaque cycle.
Wire diameter: Diamètre du fil
Mean coil diameter: Diamètre moyen d’enroulement
Outer diameter of the coil: Diamètre extérieur du ressort
Inner diameter of the coil: Diamètre intérieur du ressort
Static limit: Limite statique
EN 13906, on the uncorrected stress: EN 13906, sur la contrainte non corrigée
Shigley, on the corrected stress: Shigley, sur la contrainte corrigée
Allowable corrected stress, as stated: Contrainte corrigée admissible donnée
Shot peened: Grenaillé
Spring index: Rapport d’enroulement
Outside diameter, unloaded: Diamètre extérieur, à vide
Inside diameter, unloaded: Diamètre intérieur, à vide
Stress allowed in service: Contrainte admissible en service
Yield strength counted on: Limite d’élasticité retenue
The material's own allowable stress: Contrainte admissible propre au matériau
Spring index of at least 4: Rapport d’enroulement d’au moins 4
Spring index of at most 20: Rapport d’enroulement d’au plus 20
Stated allowable stress plausible for the tensile strength:
  Contrainte admissible donnée plausible pour la résistance à la traction
Compression spring: Ressort de compression
A helix of round wire in torsion. Buckling, surge and the gaps between the coils follow EN 13906-1; the ends and fatigue follow Shigley.:
  Hélice de fil rond en torsion. Le flambement, la résonance et le jeu entre spires suivent l’EN 13906-1 ; les extrémités et la fatigue suivent Shigley.
the growth of the coil's diameter under load, and rubbing on a guide:
  gonflement du ressort sous charge et frottement sur un guide
going solid and buckling, since no free length is given: mise à bloc et flambement, faute de longueur libre
The spring is taken to be preset by its maker, as that limit supposes.:
  Le ressort est supposé préconformé par son fabricant, comme le veut cette limite.
No seating is given, so both ends are taken to be held square between parallel faces that cannot shift.:
  Faute de coefficient d’appui, les deux extrémités sont supposées tenues d’équerre entre des faces parallèles qui ne peuvent se décaler.
"With this seating, a spring shorter than {stable_length} cannot buckle at any travel.":
  "Avec ces appuis, un ressort de moins de {stable_length} ne flambe à aucune course."
A rod or a bore keeps the spring from buckling.: Une tige ou un alésage empêche le ressort de flamber.
A stop keeps the spring from being pressed solid, in assembly too.:
  Une butée empêche la mise à bloc du ressort, y compris au montage.
Active coils: Spires actives
Ends: Extrémités
plain: non rapprochées
plain and ground: non rapprochées, meulées
closed: rapprochées
closed and ground: rapprochées et meulées
Free length: Longueur libre
Seating coefficient: Coefficient d’appui
Guided against buckling: Guidé contre le flambement
Stopped short of solid: Butée avant la mise à bloc
Total coils: Nombre total de spires
Solid length: Longueur à bloc
Shortest working length: Longueur de travail minimale
Length in the first position: Longueur en première position
Travel to solid: Course jusqu’au bloc
Force when solid: Force à bloc
Uncorrected shear stress when solid: Contrainte de cisaillement non corrigée à bloc
Corrected shear stress when solid: Contrainte de cisaillement corrigée à bloc
Stress held against the limit when solid: Contrainte à bloc comparée à la limite
Stress allowed when solid: Contrainte admissible à bloc
Least sum of the gaps between the coils: Somme minimale des jeux entre spires
Pitch of the active coils: Pas des spires actives
Equivalent stress: Contrainte équivalente
Ratio of the moduli: Rapport des modules
Longest spring that cannot buckle: Plus grande longueur sans flambement
Travel at which it buckles: Course de flambement
Travel before the coils touch: Course avant que les spires se touchent
Shear stress when solid: Cisaillement à bloc
"Pressed solid, it would take a set. If a stop prevents that, write stopped: true.":
  "Mis à bloc, il se déformerait de façon permanente. Si une butée l’empêche, écrire stopped: true."
"If a rod or a bore guides the spring, write guided: true.":
  "Si une tige ou un alésage guide le ressort, écrire guided: true."
The coils keep the gaps of EN 13906-1: Les spires gardent le jeu de l’EN 13906-1
So near to solid, some coils touch and the rate rises.:
  Si près du bloc, des spires se touchent et la raideur augmente.
Pitch within 0.7 of the coil's diameter: Pas d’au plus 0,7 fois le diamètre d’enroulement
Extension spring: Ressort de traction
A close-wound helix of round wire in torsion, with initial tension. The hooks are curved bars, as in Shigley.:
  Hélice de fil rond à spires jointives, en torsion, avec tension initiale. Les crochets sont des poutres courbes, selon Shigley.
wear and tool marks in the hooks: usure et marques d’outil dans les crochets
the plugs and the coils that they grip: les embouts et les spires qu’ils tiennent
Shigley's limits for hooks, shares of the tensile strength, are applied to their corrected stresses.:
  Les limites de Shigley pour les crochets, des fractions de la résistance à la traction, s’appliquent à leurs contraintes corrigées.
Where the material has no share for hooks, Shigley's lowest is taken, which is that of stainless steel and bronze.:
  Là où le matériau ne donne pas de fraction pour les crochets, la plus basse de Shigley est retenue, celle de l’acier inoxydable et du bronze.
The hooks are held to the material's allowable stress. The bending allowance covers only the bending in them.:
  Les crochets sont comparés à la contrainte admissible du matériau. La majoration ne couvre que leur flexion.
The hooks are taken as unpeened, since shot misses the inside of a bend.:
  Les crochets sont supposés non grenaillés, car la grenaille n’atteint pas l’intérieur d’un coude.
No radius is given for the bend into the hook, so it is taken as twice the wire's diameter. A sharper bend is weaker.:
  Faute de rayon pour le coude du crochet, il est pris égal à deux fois le diamètre du fil. Un coude plus serré est plus faible.
No initial tension is given, so the travel is the greatest possible.:
  Faute de tension initiale, la course est la plus grande possible.
"The initial tension is above the {usual_tension} that Shigley gives as usual for this coil; ask the maker.":
  "La tension initiale dépasse les {usual_tension} que Shigley donne comme usuels pour ce ressort ; consulter le fabricant."
The force is below the initial tension, so the coils do not open.:
  "La force est inférieure à la tension initiale : les spires ne s’écartent pas."
Coils of the body: Spires du corps
Initial tension: Tension initiale
hooks or loops: crochets ou boucles
threaded plugs: embouts vissés
Mean radius of the loop: Rayon moyen de la boucle
Mean radius of the bend into the hook: Rayon moyen du coude du crochet
Length of the body: Longueur du corps
Free length, inside the loops: Longueur libre, à l’intérieur des boucles
Longest working length: Longueur de travail maximale
Greatest usual initial tension: Plus grande tension initiale usuelle
Index of the loop: Rapport d’enroulement de la boucle
Stress factor of the loop: Facteur de contrainte de la boucle
Bending stress in the loop: Contrainte de flexion dans la boucle
Tensile stress in the loop: Contrainte de traction dans la boucle
Stress in the hook, from bending and tension: Contrainte du crochet, en flexion et traction
Index of the bend: Rapport d’enroulement du coude
Shear stress in the bend of the hook: Contrainte de cisaillement dans le coude du crochet
Shigley's limit for the bending of a hook: Limite de Shigley pour la flexion d’un crochet
Shigley's limit for the torsion of a hook: Limite de Shigley pour la torsion d’un crochet
Stress in the hook, its bending reduced by the allowance:
  Contrainte du crochet, sa flexion réduite de la majoration
Stress of the hook held against the limit: Contrainte du crochet comparée à la limite
Stress allowed in the bending of the hook: Contrainte admissible en flexion du crochet
Stress allowed in the torsion of the hook: Contrainte admissible en torsion du crochet
Load ratio of the hooks: Rapport de charge des crochets
Reversed shear stress endured, unpeened: Limite d’endurance en cisaillement alterné, sans grenaillage
Equivalent reversed shear stress in the hook: Contrainte de cisaillement alternée équivalente du crochet
Bending of the hook: Flexion du crochet
Torsion of the hook: Torsion du crochet
Fatigue of the hook in bending: Fatigue du crochet en flexion
Fatigue of the hook in torsion: Fatigue du crochet en torsion
Torsion spring: Ressort de torsion
A helix of round wire in uniform bending, with the stress factor of a curved bar. Straight legs are cantilevers.:
  Hélice de fil rond en flexion uniforme, avec le facteur de contrainte d’une poutre courbe. Les branches droites sont des consoles.
bends in the legs: coudes des branches
friction on the arbor, and the hysteresis that it causes: frottement sur l’axe et hystérésis qui en résulte
binding on an arbor: serrage sur un axe
The moment winds the coil tighter, and the body is supported against tipping.:
  Le moment resserre les spires, et le corps est tenu contre le basculement.
Shigley's limit, a share of the tensile strength, is applied to the stress on the inside of the coil.:
  La limite de Shigley, une fraction de la résistance à la traction, s’applique à la contrainte à l’intérieur de la spire.
No legs are given, so they are taken as rigid.: Faute de longueurs, les branches sont supposées rigides.
Length of leg a, to its load: Longueur de la branche a, jusqu’à sa charge
Length of leg b, to its load: Longueur de la branche b, jusqu’à sa charge
Greatest working moment: Moment de travail maximal
Greatest angle, from the free position: Angle maximal, depuis la position libre
Moment in the first position: Moment en première position
Angle in the first position: Angle en première position
Diameter of the arbor: Diamètre de l’axe de guidage
EN 13906, by bending alone: EN 13906, par la seule flexion
Shigley, 6 % softer: Shigley, plus souple de 6 %
Greatest moment: Moment maximal
Greatest angle: Angle maximal
Least moment: Moment minimal
Least angle: Angle minimal
Uncorrected bending stress: Contrainte de flexion non corrigée
Stress factor on the inside of the coil: Facteur de contrainte à l’intérieur de la spire
Corrected bending stress: Contrainte de flexion corrigée
Coils of the body, wound: Spires du corps, sous charge
Inside diameter, wound: Diamètre intérieur, sous charge
Length of the body, wound: Longueur du corps, sous charge
Least corrected bending stress: Contrainte de flexion corrigée minimale
The wound coil clears the arbor: Le ressort chargé ne serre pas l’axe
Moment against angle: Moment en fonction de l’angle
"Fatigue in bending is judged for {rated_cycles} cycles, on the corrected stress, with no credit for peening. Gerber's parabola runs through the pulsating strength to the tensile strength, and the safety factor applies.":
  "La fatigue en flexion est jugée pour {rated_cycles} cycles, sur la contrainte corrigée, sans gain dû au grenaillage. La parabole de Gerber passe par la limite en flexion répétée et par la résistance à la traction ; le coefficient de sécurité s’applique."
Reversed bending stress endured: Limite d’endurance en flexion alternée
Fatigue in bending, amplitude against mean stress: "Fatigue en flexion : amplitude et contrainte moyenne"
"Safety factor that is left on the spring's limits":
  "Coefficient de sécurité restant sur les limites du ressort"
"Shear amplitude endured plausible, within 0.6 of the shear strength":
  "Amplitude de cisaillement endurée plausible, au plus 0,6 fois la résistance au cisaillement"
"That line would let the stress exceed the wire's shear strength, so it is lowered to that strength.":
  "Cette droite laisserait la contrainte dépasser la résistance du fil au cisaillement ; elle est donc abaissée à cette résistance."
"Shortest free length that allows the travel":
  "Plus petite longueur libre qui permet la course"
"With no seating given, no buckling on a seat that tilts either":
  "Faute de coefficient d’appui, pas de flambement non plus sur un appui qui bascule"
"With no free length given, no buckling at the shortest one":
  "Faute de longueur libre, pas de flambement à la plus petite"
"Whether it buckles depends on its ends. Give seating (0.5 if both are held square, 0.7 if one can tilt, 1 if both can or one can shift), or guided: true.":
  "Le flambement dépend des extrémités. Donnez leur coefficient (seating), qui vaut 0,5 si les deux sont tenues d’équerre, 0,7 si l’une peut basculer, 1 si les deux le peuvent ou si l’une peut se décaler, ou écrivez guided: true."
"It buckles whatever its free length. If a rod or a bore guides the spring, write guided: true.":
  "Il flambe quelle que soit sa longueur libre. Si une tige ou un alésage guide le ressort, écrivez guided: true."
"The stated allowable stress also bounds the shear in the bend of the hook.":
  "La contrainte admissible donnée borne aussi le cisaillement dans le coude du crochet."
Helix of round wire in torsion: Hélice de fil rond en torsion
EN 13906, as reported: EN 13906, citée de seconde main
Goodman's line, after Shigley as reported: Droite de Goodman, d’après Shigley cité de seconde main
Hooks: Crochets
Helix of round wire in bending: Hélice de fil rond en flexion
Wound spring: Ressort armé
Gerber's parabola, after Shigley as reported: Parabole de Gerber, d’après Shigley cité de seconde main

# Refusals, hints and defaults
the spring has no travel, since it is solid at {solid_length}:
  le ressort n’a aucune course, car il est à bloc à {solid_length}
the shear modulus must be less than the elastic modulus:
  le module de cisaillement doit être inférieur au module d’élasticité
the first position lies beyond the second, where the force is {spring_force}:
  la première position dépasse la seconde, où la force est de {spring_force}
the first position lies beyond the second, where the travel is {spring_travel}:
  la première position dépasse la seconde, où la course est de {spring_travel}
the first position lies beyond the second, where the moment is {spring_moment}:
  la première position dépasse la seconde, où le moment est de {spring_moment}
the first position lies beyond the second, where the angle is {rotation}:
  la première position dépasse la seconde, où l’angle est de {rotation}
the mean stress of its fatigue data must lie below 0.67 of its tensile strength, which is {shear_ultimate}:
  la contrainte moyenne de ses données de fatigue doit rester inférieure à 0,67 fois sa résistance à la traction, soit {shear_ultimate}
give only one of mean_diameter, outer_diameter and inner_diameter:
  ne donner qu’un seul des diamètres moyen, extérieur et intérieur
the wire leaves the coil no bore: le fil ne laisse aucun diamètre intérieur au ressort
the two working positions give the cycle; leave out load_ratio:
  les deux positions de travail définissent le cycle ; omettre le rapport de charge
give it or travel: donner cette valeur ou la course
give it, outer_diameter or inner_diameter: donner cette valeur, le diamètre extérieur ou le diamètre intérieur
the force at a travel depends on it; give it, or 0 N:
  la force pour une course donnée en dépend ; donner sa valeur, ou 0 N
it is measured to the middle of the wire, so it must exceed half the wire_diameter:
  "ce rayon se mesure à l’axe du fil : il doit donc dépasser la moitié du diamètre du fil"
give it or angle: donner cette valeur ou l’angle
2 * wire_diameter: deux fois le diamètre du fil
coil_diameter / 2: la moitié du diamètre moyen d’enroulement
