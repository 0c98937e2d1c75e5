# The note's own phrases in French, each under its English.

# Title block and summary
Calculation note: Note de calcul
Design check: Vérification de conception
Number: Numéro
Revision: Indice
Date: Date
"Prepared by: name, date, signature": "Établi par : nom, date, visa"
"Checked by: name, date, signature": "Vérifié par : nom, date, visa"
"Approved by: name, date, signature": "Approuvé par : nom, date, visa"
Project: Projet
Prepared by: Établi par
Checked by: Vérifié par
built-in rule packs: recueils de règles intégrés
Logo: Logo
Page: Page
of: sur
Summary: Synthèse
Contents: Sommaire
PASS: CONFORME
WARN: RÉSERVE
WAIVED: DÉROGATION
FAIL: NON CONFORME
INFO: INFO
Every check that was run is met.: Toutes les vérifications effectuées sont satisfaites.
No check fails, but there are warnings to read.: Aucune vérification n’échoue, mais des réserves sont à lire.
A check is exceeded, and is accepted under a waiver.: Une vérification est dépassée et acceptée par dérogation.
At least one check is not met.: Au moins une vérification n’est pas satisfaite.
Component: Composant
Governing rule: Critère déterminant
Demand: Sollicitation
Limit: Limite
Utilisation: Taux de travail
Verdict: Verdict
None applies: Aucun ne s’applique
Traceability: Traçabilité
Computed by designcheck {version}.: Calculé par designcheck {version}.
The inputs and the results are attached to this PDF, and “designcheck verify” recomputes them.:
  Les données et les résultats sont joints à ce PDF, et « designcheck verify » les recalcule.
"SHA-256 hashes:": "Empreintes SHA-256 :"

# Inputs
Inputs: Données
Input: Donnée
Symbol: Symbole
Value: Valeur
As typed: Saisie
Origin: Origine
default: par défaut
project default: défaut du projet
"catalogue, {part}": "catalogue, {part}"
"Part {part}: row {row} of the catalogue {file}, of which only the rows used are attached.": "Pièce {part} : ligne {row} du catalogue {file}, dont seules les lignes utilisées sont jointes."
"{field} is {given} here, in place of the catalogue's {listed} for part {part}.": "{field} vaut ici {given}, au lieu de {listed} dans le catalogue pour la pièce {part}."
"{field} is not the catalogue's for part {part}: the spec replaces it.": "{field} n’est pas la valeur du catalogue pour la pièce {part} : la spécification la remplace."
"{field} takes no {names}, so that of part {part} is not checked.": "{field} n’admet pas {names} : cette donnée de la pièce {part} n’est pas vérifiée."
not used: non utilisée
library, {basis}: bibliothèque, {basis}
at least: au moins
at most: au plus
"yes": oui
"no": non
rpm: tr/min
"{name}: {condition}; thickness {range}. Source: {sources}.":
  "{name} : {condition} ; épaisseur {range}. Source : {sources}."
Inputs that differ in load case {name}: Données propres au cas de charge {name}
Assumptions: Hypothèses

# Calculation
Calculation: Calcul
Allowable values: Valeurs admissibles
Only the steps that differ from those above, for the checks that are worst here.:
  Seules figurent les étapes qui diffèrent des précédentes, pour les vérifications les plus défavorables ici.
load case {name}: cas de charge {name}
tolerance corner {number}: combinaison de tolérances {number}
if: si
otherwise: sinon
and: et
or: ou
not: non
at: à
since: car
where: là où
is greatest, for: atteint son maximum, pour
integrated numerically: intégré numériquement
"for the units:": "pour les unités :"
from the table “{table}”, at: d’après le tableau « {table} », pour
solved from the conditions above: solution des conditions ci-dessus

# Changes since an earlier revision
Changes since {old}: Modifications depuis {old}
"{name} (revision {number})": "{name} (indice {number})"
The verdict is still {new}.: Le verdict reste {new}.
The verdict was {old}, and is now {new}.: Le verdict passe de {old} à {new}.
Changed: Modifiés
Added: Ajoutés
Removed: Supprimés
Unchanged: Inchangés
Before: Avant
Now: Maintenant
Item: Élément
Change: Modification
Type: Type
Name: Nom
Table: Tableau
Method: Méthode
absent: absent
nominal values: valeurs nominales
new or changed: nouveau ou modifié
as in brackets: voir les crochets
the same, by other terms: identique, par d’autres termes
"{old}, now {new}": "{old}, maintenant {new}"
"{label}: formula": "{label} : formule"
Waiver of “{label}”: Dérogation à « {label} »
House policy: Règles de l’entreprise
Changes that loosen the gate: Modifications qui assouplissent les exigences
Where the earlier note differs from its inputs as computed today:
  Écarts entre la note précédente et ses données recalculées aujourd’hui
In that note: Dans cette note-là
Computed again: Recalculé
Inputs, formulas and waivers: Données, formules et dérogations
Verdicts and utilisations: Verdicts et taux de travail
Findings that are gone or have changed: Constats disparus ou modifiés
Title block: Cartouche
No longer in this chapter: Ne figure plus dans ce chapitre
In the chapters, each changed value is followed by its old one, after “was”. A value without that mark is unchanged.:
  Dans les chapitres, chaque valeur modifiée est suivie de l’ancienne, après « avant ». Une valeur sans cette marque est inchangée.
The earlier note came from another release or other rule packs. Its old values are computed again here from its attached inputs, and its formulas may have been different. Any of its results and checks that now comes out otherwise is listed below.:
  La note précédente provient d’une autre version ou d’autres recueils de règles. Ses valeurs sont recalculées ici d’après ses données jointes, et ses formules ont pu être différentes. Ses résultats et vérifications qui diffèrent aujourd’hui sont listés plus bas.
The earlier note was that of a single component, so the others count as added.:
  "La note précédente ne portait que sur un composant : les autres comptent comme ajoutés."
"New in this revision: review all of it.": "Nouveau à cet indice : à vérifier en entier."
Unchanged since the earlier revision.: Inchangé depuis l’indice précédent.
Changed since the earlier revision.: Modifié depuis l’indice précédent.
Changed, though its own inputs are not.: Modifié, bien que ses propres données ne le soient pas.
"The earlier note printed other figures than the old ones here: see the list of changes.":
  "La note précédente donnait d’autres valeurs que les anciennes indiquées ici : voir la liste des modifications."
A change loosens its gate.: Une modification assouplit ses exigences.
Load case {name} governed before.: Le cas de charge {name} était déterminant.
Inputs and lines are compared within each load case, which the earlier note may not have worked.:
  Données et lignes sont comparées dans un même cas de charge, que la note précédente ne détaillait pas forcément.
the component is no longer checked: le composant n’est plus vérifié
"{rule} is dropped: it is no longer checked": le critère {rule} n’est plus vérifié
load case {case} is dropped: le cas de charge {case} est supprimé
load case {case} is dropped, or changed and renamed to {heir}:
  le cas de charge {case} est supprimé, ou modifié et renommé en {heir}
"{rule} is dropped in load case {case}: it is no longer checked there":
  le critère {rule} n’est plus vérifié dans le cas de charge {case}
"new waiver of {rule}: {reason}": "nouvelle dérogation à {rule} : {reason}"
the waiver of {rule} now covers {new}, not {old}:
  la dérogation à {rule} couvre désormais {new}, au lieu de {old}
any utilisation: tout taux de travail
the waiver of {rule} now expires {new}, not {old}: "échéance de la dérogation à {rule} : {new}, au lieu de {old}"
never: aucune
"{field} is lower: {old} → {new}": "{field} diminue : {old} → {new}"
"{field} is higher: {old} → {new}": "{field} augmente : {old} → {new}"
"{field} is no longer stated": "{field} ne figure plus dans les données"
"{field} is now stated": "{field} figure désormais dans les données"
the tolerance of {field} is narrower: la tolérance de {field} est resserrée
the tolerance of {field} is dropped: la tolérance de {field} est supprimée
"{field} is dropped or restated": suppression ou reformulation de {field}
"{field} is dropped or restated in load case {case}":
  suppression ou reformulation de {field} dans le cas de charge {case}
"{change}, and the limit of {rules} is higher": "{change}, et la limite de {rules} est plus haute"
the policy wanted {field} {bound}, and now {today}:
  les règles exigeaient pour {field} {bound}, et désormais {today}
wants it {bound}: exigent {bound}
sets no bound: ne fixent aucun seuil
at least {value}: au moins {value}
at most {value}: au plus {value}
greater than {value}: plus de {value}
the policy makes {rule} a warning instead of a failure: dépasser {rule} donne une réserve et non plus un refus
the policy no longer fails on warnings: une réserve ne vaut plus refus
the policy no longer requires {rule}: les règles n’exigent plus {rule}
the policy no longer wants {term} of every waiver: les règles n’exigent plus {term} pour chaque dérogation
up_to: de plafond
expires: d’échéance
approved_by: d’approbateur
where {name} lies, {text}: dans le dossier de {name}, {text}
the policy now excludes {pattern}: les règles excluent désormais {pattern}
the policy's paths no longer cover {path}: les règles ne couvrent plus {path}
"the rule pack {name} has changed or is gone: review it":
  "le recueil de règles {name} a changé ou disparu : à revoir"

# Checks
Checks: Vérifications
Check: Vérification
Range of validity: Domaine de validité
"{label} (limit)": "{label} (limite)"
"Not checked:": "Non vérifié :"
"add to the spec: {fields}": "ajouter aux données : {fields}"
does not apply to these inputs: sans objet pour ces données
"Envelope: utilisation in each load case": "Enveloppe : taux de travail par cas de charge"
Load case: Cas de charge
"{name} (governs)": "{name} (déterminant)"
Influence of the tolerances on “{rule}”: Influence des tolérances sur « {rule} »
Change in utilisation from its least to its greatest value: Variation du taux de travail, du mini au maxi
Results over the tolerances: Résultats sur l’étendue des tolérances
Result: Résultat
Nominal: Nominal
Least: Minimum
Greatest: Maximum
Within the range of the table: Dans les limites du tableau
Within the thickness that the material's strength is given for: Dans l’épaisseur pour laquelle la résistance est donnée

# Labels in place of names
“{label}”: "«\u00a0{label}\u00a0»"
"{label}, as a diameter": "{label}, en diamètre"
Catalogue part: Pièce du catalogue
base: de base
"{field}: some values are far outside the plausible range; check the unit":
  "{field} : certaines valeurs sont très loin des valeurs plausibles ; vérifier l’unité"

# Findings
"{label}: demand {demand} against a limit of {limit}, utilisation {utilisation}.":
  "{label} : sollicitation de {demand} pour une limite de {limit}, taux de travail {utilisation}."
"{label}: {demand} against a minimum of {limit}, utilisation {utilisation}.":
  "{label} : {demand} pour un minimum de {limit}, taux de travail {utilisation}."
"{label}: not met, with {demand} against {limit}, a ratio of {utilisation}.":
  "{label} : condition non remplie, avec {demand} pour {limit}, soit un rapport de {utilisation}."
The table's nearest entry is used, and nothing is extrapolated.:
  La ligne la plus proche du tableau est retenue, sans extrapolation.
It concerns {item}.: "Concerne : {item}."
"Waived: {reason}": "Dérogation : {reason}"
up to a utilisation of {most}: jusqu’à un taux de travail de {most}
until {date}: jusqu’au {date}
approved by {name}: accordée par {name}
no limit and no expiry: sans plafond ni échéance
Its waiver expired on {date}.: Sa dérogation a expiré le {date}.
It has outgrown its waiver, which covers {most}.: Sa dérogation, limitée à {most}, est dépassée.
The waiver of {rule} is unused; remove it.: La dérogation à {rule} ne sert pas ; la supprimer.
No strength rule and no limit applies, so nothing was checked.:
  "Aucun critère de résistance ni aucune limite ne s’applique : rien n’a été vérifié."
"{field} enters no formula here, so it has no effect.": "{field} n’entre ici dans aucune formule et reste sans effet."
"{field}: {typed} is read as {value}, which is far outside the plausible range; check its unit":
  "{field} : {typed} est lu comme {value}, très loin des valeurs plausibles ; vérifier l’unité"
"{field}: {digits} is read with a thousands separator, but on line {line} the same sign is decimal":
  "{field} : {digits} est lu avec un séparateur de milliers, alors que ce signe est décimal à la ligne {line}"
"{field}: the point in {digits} is read as decimal; declare 'decimal:' to be sure":
  "{field} : le point de {digits} est lu comme décimal ; déclarer le signe décimal pour lever le doute"
"A typical or nominal figure from the library, not a guaranteed minimum: {labels}.":
  "Valeur typique ou nominale de la bibliothèque, et non minimum garanti : {labels}."
Under the house policy, exceeding {rule} is a warning and not a failure.:
  Selon les règles de l’entreprise, dépasser {rule} donne une réserve et non un refus.
item {number} of {list}: élément {number} de {list}
"{rule} could not be checked: a value that it uses does not apply to these inputs.":
  "{rule} n’a pas pu être vérifié : une valeur qu’il utilise est sans objet pour ces données."
"{field} is never checked: every load case overrides it, and the component is incomplete without them.":
  "{field} n’est jamais vérifié : chaque cas de charge le remplace, et le composant est incomplet sans eux."
"{rule} is not checked: {given} is given, but it also needs {needs}.":
  "{rule} n’est pas vérifié : {given} est donné, mais il faut aussi {needs}."
"{rule} is not checked in load case {case}: {given} is given, but it also needs {needs}.":
  "{rule} n’est pas vérifié dans le cas de charge {case} : {given} est donné, mais il faut aussi {needs}."
It fails whatever the absent {fields} may be; these figures are the best case.:
  La vérification échoue quelle que soit la donnée absente {fields} ; ces valeurs sont celles du cas le plus favorable.
best case of what is not given: cas le plus favorable des données absentes
point {number} inside the tolerances: point {number} à l’intérieur des tolérances
"Inside the tolerances: {corner}.": "À l’intérieur des tolérances : {corner}."
The house policy's floor on {field} cannot be held against an allowable stress alone; give {missing} too.:
  Le seuil de l’entreprise sur {field} ne peut pas s’appliquer à une contrainte admissible seule ; donner aussi {missing}.
"{field} is blank, so it is left out; fill it in, or write null.":
  "{field} est vide, et donc ignoré ; le renseigner, ou le déclarer absent."
"{field}: the policy makes {digits} read as {value}; declare 'decimal:' in this file to be sure":
  "{field} : selon les règles de l’entreprise, {digits} est lu comme {value} ; déclarer le signe décimal dans ce fichier pour lever le doute"
"up_to: {typed} waives up to {typed} times the limit; write it as a percentage, such as 115 %.":
  "Un plafond de {typed} déroge jusqu’à {typed} fois la limite ; l’écrire en pourcentage, par exemple 115 %."
"{name} is the name of a house material, which these figures are not; extend it, or rename this.":
  "{name} désigne un matériau de l’entreprise, dont ces valeurs ne proviennent pas ; l’étendre, ou changer de nom."
"{field} is raised above that of the house material {name}.":
  "{field} dépasse la valeur du matériau de l’entreprise {name}."
"{field} replaces the lower limit that follows from the house material {name}.":
  "{field} remplace la limite plus basse qui découle du matériau de l’entreprise {name}."
"The house policy requires {rule}, which does not run in load case {case}: it needs {needs}.":
  "Les règles de l’entreprise exigent {rule}, non vérifié dans le cas de charge {case} : il faut {needs}."
"{name} is taken as your own {other}, which is stronger than the library's; write that name.":
  "{name} est compris comme votre {other}, plus résistant que celui de la bibliothèque ; écrire ce nom."
"Failure modes outside this method:": "Modes de ruine hors de cette méthode :"
"; ": " ; "
from the solution above: d’après la solution ci-dessus
"{choice}: {option}": "{choice} : {option}"
raised from zero in steps, each of them stable: portée depuis zéro par paliers, tous stables
greatest relative misfit of the equations above: plus grand écart relatif aux équations ci-dessus
chosen by the method: choix de la méthode
against: contre
searched along the curve: cherché le long de la courbe
from the table above: d’après le tableau ci-dessus
Energy stored: Énergie emmagasinée
Energy released: Énergie libérée
Energy released in either direction: Énergie libérée dans les deux sens
Relations: Relations
Conditions: Conditions
made least, by the method of Rayleigh and Ritz: rendue minimale par la méthode de Rayleigh-Ritz
least ratio of stored to released energy, by the method of Rayleigh and Ritz:
  plus petit rapport de l’énergie emmagasinée à l’énergie libérée, par la méthode de Rayleigh-Ritz
likewise, for the reversed loads: de même, pour les charges inversées
by the formula above: d’après la formule ci-dessus
solved for: résolu en
in: dans
summed from the series: somme de la série
searched numerically: recherche numérique
not to scale: échelles différentes
interpolated in the table: interpolé dans le tableau
Load path: Cheminement des efforts
"Each box lists what its component takes in: nominal values, in its first load case.":
  "Chaque cadre indique ce que reçoit son composant : valeurs nominales de son premier cas de charge."
not in this note: hors de cette note
Rests on: Dépend de
Parameters: Paramètres
Parameter: Paramètre
Used by: Utilisé par
from: voir
computed, see below: calculé, voir plus bas
Value passed on: Valeur transmise
Passed on to other components: Valeurs transmises à d’autres composants
With {count} toleranced values, the worst case was searched for, and not every corner was tried.:
  Avec {count} valeurs tolérancées, le cas le plus défavorable a été cherché, sans essayer toutes les combinaisons.
"It rests on {other}, which has a warning: {chain}.": "Il dépend de {other}, qui fait l’objet d’un avertissement : {chain}."
"It rests on {other}, which fails and may have to change: {chain}.":
  "Il dépend de {other}, qui n’est pas conforme et peut devoir changer : {chain}."
The load cases {one} and {other} are not checked together, because their names differ.:
  Les cas de charge {one} et {other} ne sont pas vérifiés ensemble, car leurs noms diffèrent.
"Its own values are never checked: each load case that reaches it overrides some of them.":
  "Ses propres valeurs ne sont jamais vérifiées : chaque cas de charge qui l’atteint en remplace certaines."
"{field}: a rotational speed counts turns, and no pi enters here. That suits a lead or a pitch; for a radius, write 2 * pi * r * n.":
  "{field} : une vitesse de rotation compte des tours, et π n’intervient pas ici. C’est juste pour un pas ; pour un rayon, écrire 2 * pi * r * n."
Lines: Lignes
Linked inputs: Données liées
was: avant
utilisation: taux de travail
"values for {where}": "valeurs pour : {where}"
":": "\u202f:"

# Errors: their parts
"'{typed}'": « {typed} »
"{input}: {text}": "{input} : {text}"
"{input} or {other}: {text}": "{input} : {text} ; on peut aussi donner {other}"
"{first} or {last}": "{first} ou {last}"
"{first} and {last}": "{first} et {last}"
" and ": " et "
"{why}: {chain}": "{why} : {chain}"
did you mean {guess}?: vouliez-vous dire {guess} ?
expected {words}: "choix possibles : {words}"
none is defined: aucun n’est défini
control character: caractère de contrôle
"it holds an invisible character, {name}: delete or retype it":
  "la saisie contient un caractère invisible, {name} : le supprimer ou la retaper"
"{text} (load case {name})": "{text} (cas de charge {name})"
"{text} (at the tolerance corner {corner})": "{text} (pour la combinaison de tolérances {corner})"
"Load case: {name}.": "Cas de charge : {name}."

# What a field takes
at least {figure}: supérieure ou égale à {figure}
at most {figure}: inférieure ou égale à {figure}
greater than {figure}: supérieure à {figure}
"{bound}": valeur {bound}
zero: zéro
twice {figure}: deux fois {figure}
default {figure}: "par défaut : {figure}"
optional: facultatif
the diameter: le diamètre
a list: une liste
a mapping: un ensemble de champs
a single value: une valeur simple
nothing: une valeur vide
a choice: un choix
a condition: une condition
a number: un nombre
another kind of quantity: une grandeur d’une autre nature
a pure number: un nombre sans dimension
a whole number: un nombre entier
a percentage: un pourcentage
a length: une longueur
an area: une aire
a volume: un volume
a section modulus: un module de flexion
a second moment of area: un moment quadratique
a curvature: une courbure
an angle: un angle
a force: une force
a moment: un moment
an energy: une énergie
a force per length: une force linéique
a stiffness: une raideur
a moment per length: un moment linéique
a flexural rigidity: une rigidité de flexion
a bar's rigidity: une rigidité de poutre
a moment per angle: une raideur angulaire
a stress: une contrainte
a pressure: une pression
an elastic modulus: un module d’élasticité
a speed: une vitesse
an acceleration: une accélération
a rotational speed: une vitesse de rotation
a frequency: une fréquence
an angular velocity: une vitesse angulaire
a time: un temps
a duration: une durée
a mass: une masse
a mass per length: une masse linéique
a density: une masse volumique
a power: une puissance
a pressure times a speed: un produit pression × vitesse
a kinematic viscosity: une viscosité cinématique
a dynamic viscosity: une viscosité dynamique
a volume flow: un débit volumique
a wear factor: un facteur d’usure
a temperature difference: un écart de température
a temperature: une température
a thermodynamic temperature: une température thermodynamique
a heat transfer coefficient: un coefficient d’échange thermique
a specific heat: une chaleur massique

# Errors in numbers, units and tolerances
"cannot read {typed}: {why}": "impossible de lire {typed} : {why}"
"{digits} is ambiguous, {figure} or {large}: declare 'decimal: comma' or 'decimal: point' for the file":
  "{digits} est ambigu, {figure} ou {large} : déclarer « decimal: comma » ou « decimal: point » pour le fichier"
line {line} has a decimal comma, so {text}: la ligne {line} a une virgule décimale, donc {text}
between semicolons, {text}: entre des points-virgules, {text}
the documents of one file must agree on it: les documents d’un même fichier doivent déclarer le même signe
"{typed} is not a number: thousands separators stand every three digits":
  "{typed} n’est pas un nombre : les séparateurs de milliers se placent tous les trois chiffres"
the fraction divides by zero: le dénominateur de la fraction est nul
"{typed} is ambiguous: the fraction after a whole number must be below 1":
  "{typed} est ambigu : la fraction qui suit un entier doit être inférieure à 1"
"{typed} is ambiguous: write {mixed} or {figure}": "{typed} est ambigu : écrire {mixed} ou {figure}"
"{typed} goes against 'decimal: {sign}'": "{typed} contredit « decimal: {sign} »"
the number is out of range: le nombre est trop grand ou trop petit
it does not start with a number: la saisie ne commence pas par un nombre
"it is too long: the limit is {most} characters": "la saisie est trop longue : la limite est de {most} caractères"
its heading has {unit} in brackets, which is not a unit that fits:
  son en-tête porte {unit} entre parenthèses, qui n’est pas une unité valable ici
expected a whole number: il faut un nombre entier
"{unit} measures a temperature difference, but a temperature (°C, °F, K) is expected":
  "{unit} mesure un écart de température, alors qu’il faut une température (°C, °F, K)"
it is below absolute zero: cette température est inférieure au zéro absolu
"it is ambiguous with deviations in two units: give the nominal value its unit too":
  "des écarts en deux unités sont ambigus : donner aussi son unité à la valeur nominale"
"it is ambiguous under a heading in {unit}: give the nominal value its unit too":
  "la saisie est ambiguë sous un en-tête en {unit} : donner aussi son unité à la valeur nominale"
"a percentage of a percentage is ambiguous: write plain numbers, as in 0.25 ± 0.02":
  "un pourcentage de pourcentage est ambigu : écrire de simples nombres, comme 0,25 ± 0,02"
"a percentage of a temperature depends on its scale: give degrees, as in 60 ± 5 °C":
  "un pourcentage de température dépend de l’échelle : donner des degrés, comme 60 ± 5 °C"
give both deviations as percentages, or neither: donner les deux écarts en pourcentage, ou aucun des deux
the tolerance is out of range: la tolérance est trop grande
"both deviations are {typed}: check their signs": "les deux écarts valent {typed} : vérifier leurs signes"
the tolerance after ± takes no sign: la tolérance qui suit ± ne prend pas de signe
"{unit} is not a unit": "{unit} n’est pas une unité"
unknown unit {unit}: unité {unit} inconnue
unknown unit {unit}; expected {wanted}: unité {unit} inconnue ; il faut {wanted}
the unit {unit} measures {found}, but {wanted} is expected: l’unité {unit} mesure {found}, alors qu’il faut {wanted}
"the unit {unit} is ambiguous: write {others}": "l’unité {unit} est ambiguë : écrire {others}"
g for the gram, grain, or grade: g pour le gramme, grain ou grade
tonne, short_ton or long_ton: tonne, short_ton ou long_ton
tf, short_ton_force or long_ton_force: tf, short_ton_force ou long_ton_force
tf/ft^2, short_ton_force/ft^2 or long_ton_force/ft^2: tf/ft^2, short_ton_force/ft^2 ou long_ton_force/ft^2
tf/in^2, short_ton_force/in^2 or long_ton_force/in^2: tf/in^2, short_ton_force/in^2 ou long_ton_force/in^2
mW or MW: mW ou MW
"a unit is missing: expected {wanted}": "l’unité manque : il faut {wanted}"
the unit of a weight ends in f, like kgf or lbf: l’unité d’un poids se termine par f, comme kgf ou lbf
"{unit} measures mass, but {wanted} is expected: {advice}":
  "{unit} mesure une masse, alors qu’il faut {wanted} : {advice}"
"{advice}, so write {unit}": "{advice} ; écrire donc {unit}"
"{unit} is an absolute pressure: give the difference across the part, in {gauge}":
  "{unit} désigne une pression absolue : donner la différence de pression entre les deux faces, en {gauge}"
the unit {unit} is out of range: l’unité {unit} est trop grande ou trop petite
must be {bound}, not {typed}: la valeur doit être {bound}, et non {typed}
must be {bound} over its whole tolerance: la valeur doit rester {bound} sur toute sa tolérance

# Errors in fields, lists, limits and load cases
missing: valeur manquante
missing ({summary}): valeur manquante ({summary})
missing; every component needs one, unique in its file:
  valeur manquante ; chaque composant doit avoir un identifiant, unique dans son fichier
it is blank or cannot be printed: l’identifiant est vide ou n’est pas imprimable
"duplicate id {id}, first on line {line}: give each its own":
  "l’identifiant {id} figure déjà à la ligne {line} : donner à chaque composant le sien"
expected {form}, found {found}: il faut {form}, et non {found}
"{typed} is not known": valeur {typed} inconnue
unknown field {key}: champ {key} inconnu
an expression cannot stand here; write the value: une expression n’est pas admise ici ; écrire la valeur
give {one} or {other}, not both: donner {one} ou {other}, mais pas les deux
give at least one item; the limit is {most}: donner au moins un élément, et {most} au plus
only a quantity can be an array: seule une grandeur peut être un tableau de valeurs
"{typed} is no result of a {pack}": "{typed} n’est pas un résultat du type {pack}"
give min, max or both: donner min, max ou les deux
min is greater than max: le minimum est supérieur au maximum
expected named sets of overrides; the limit is {most}:
  il faut des cas nommés, chacun avec les valeurs qu’il remplace, et {most} au plus
duplicate name {name}: le nom {name} figure deux fois
each item of the list needs a name: chaque élément de la liste doit avoir un nom
"if this is a {title}, write kind: {kind}": "s’il s’agit du type {title}, écrire kind: {kind}"
"{typed} belongs to another kind of {type} than {kind}: {advice}":
  "{typed} appartient à une autre variante de {type} que {kind} : {advice}"

# Errors in materials, parts and waivers
"{name} may be {others}": "{name} peut désigner {others}"
"{name} comes in several conditions: write {others}": "{name} existe en plusieurs états : écrire {others}"
"{name} is an unknown material": matériau {name} inconnu
define it under materials, or see 'designcheck explain materials':
  le définir sous « materials », ou consulter « designcheck explain materials »
materials extend one another in a circle, or more than {most} deep:
  des matériaux dérivent les uns des autres en boucle, ou sur plus de {most} niveaux
"{name} is defined already, {where}": "{name} est déjà défini, {where}"
at {place}: en {place}
as {name} {where}: sous le nom {name} {where}
choose another name, and use extends to build on it: choisir un autre nom, et utiliser « extends » pour en dériver
"the library has none for {name}: write {example}": "la bibliothèque n’en donne pas pour {name} : écrire {example}"
"{name} is listed already, at {place}: keep one of the rows":
  "la pièce {name} figure déjà en {place} : ne garder qu’une des lignes"
no catalogue is named, so {name} cannot be looked up; list its file under catalogues:
  aucun catalogue n’est indiqué où chercher {name} ; déclarer son fichier sous « catalogues »
"{name} is not in {files}": la pièce {name} ne figure pas dans {files}
"{name} has no field that {input} takes": la pièce {name} n’a aucun des champs de {input}
the {key} of {name} is {said}, not {other}: pour la pièce {name}, {key} vaut {said}, et non {other}
"{file} is read as Windows-1252, which may garble its names: save it as CSV UTF-8":
  "{file} est lu en Windows-1252, ce qui peut altérer ses noms : l’enregistrer en CSV UTF-8"
1, the utilisation at which a check starts to fail: 1, taux de travail à partir duquel une vérification échoue
expected a date as YYYY-MM-DD, not {typed}: il faut une date de la forme AAAA-MM-JJ, et non {typed}
"{typed} is no rule": "{typed} n’est pas un critère"
missing; the house policy wants it of every waiver ({place}):
  valeur manquante ; les règles de l’entreprise l’exigent pour toute dérogation ({place})
expected one number, not an array: il faut un seul nombre, et non un tableau de valeurs
"{typed} is waived twice; keep one": "{typed} fait l’objet de deux dérogations ; n’en garder qu’une"
The rule that is waived: Le critère auquel il est dérogé
Why the finding is accepted: La raison pour laquelle l’écart est accepté

# Errors in parameters and expressions
"{name} cannot be a name: {why}": "{name} ne peut pas servir de nom : {why}"
it is a word of the expressions: c’est un mot réservé des expressions
use letters, digits and _, and no digit first: utiliser des lettres, des chiffres et _, sans commencer par un chiffre
"{name} is no parameter": "{name} n’est pas un paramètre"
define it under parameters, or include the file that does:
  le définir sous « parameters », ou inclure le fichier qui le définit
a unit follows its number, and holds no space; alone, it is (1 {name}):
  une unité suit son nombre et ne contient pas d’espace ; seule, elle s’écrit (1 {name})
"{name} is defined more than once, at {places}: rename one":
  "{name} est défini plusieurs fois, en {places} : changer l’un des noms"
"{name} has no effect: the one at {place} holds, and is not overridden":
  "{name} est sans effet : c’est la définition en {place} qui s’applique, et elle n’est pas remplacée"
keep one of them, or rename one: n’en garder qu’une, ou changer l’un des noms
The parameter {name} is used nowhere, so it has no effect.:
  Le paramètre {name} n’est utilisé nulle part et reste sans effet.
no component has the id {id}, in this file or one that it includes:
  aucun composant n’a l’identifiant {id}, ni dans ce fichier ni dans ceux qu’il inclut
name one of the component's results or fields, as in {name}.NAME:
  désigner un résultat ou un champ du composant, comme dans {name}.NOM
write the id {id} as {spelt}: écrire l’identifiant {id} sous la forme {spelt}
write the id {id} as {spelt}, or put spaces round a minus sign:
  écrire l’identifiant {id} sous la forme {spelt}, ou entourer d’espaces le signe moins
"an expression cannot name the id {id}: use letters, digits, - and _ in it":
  "une expression ne peut pas citer l’identifiant {id} : n’y mettre que des lettres, des chiffres, - et _"
"an expression cannot name the id {id}: start that id with a letter":
  "une expression ne peut pas citer l’identifiant {id} : le faire commencer par une lettre"
"{name} is no result and no number of {owner}, a {pack}":
  "{name} n’est ni un résultat ni une donnée numérique de {owner}, du type {pack}"
"{guess} Its results are {results}": "{guess} Ses résultats sont {results}"
its results are {results}: ses résultats sont {results}
an expression takes no tolerance; give it to a parameter, and use that:
  une expression ne prend pas de tolérance ; la donner à un paramètre, et utiliser celui-ci
an expression takes arithmetic, functions, and 'a if condition else b':
  une expression admet les opérations arithmétiques, les fonctions et « a if condition else b »
an expression can stand in a spec, but not in a policy or a catalogue:
  une expression est admise dans un fichier de données, mais pas dans les règles de l’entreprise ni dans un catalogue
"the expression is too long: the limit is {most} characters":
  "l’expression est trop longue : la limite est de {most} caractères"
nothing follows the =: rien ne suit le signe =
"{name} is both a unit and a name here: for the name, put an operator with spaces before it; for the unit, write the value as in quantity('5 N/m')":
  "{name} est ici à la fois une unité et un nom : pour le nom, le faire précéder d’un opérateur entouré d’espaces ; pour l’unité, écrire la valeur comme dans quantity('5 N/m')"
"{typed} may be one number or two: put a space after a comma between two":
  "{typed} peut se lire comme un nombre ou comme deux : mettre une espace après la virgule qui sépare deux nombres"
put {typed} in brackets to raise it to a power: mettre {typed} entre parenthèses pour l’élever à une puissance
"{name} is no function": "{name} n’est pas une fonction"
"{name} is a function, so nothing else can have that name":
  "{name} est une fonction : rien d’autre ne peut porter ce nom"
write {number} * {name}: écrire {number} * {name}
it is no unit that is known: cette unité est inconnue
"the formula is nested too deeply: the limit is {most} levels":
  "la formule est trop imbriquée : la limite est de {most} niveaux"
"the formula is too long: the limit is {most} characters":
  "la formule est trop longue : la limite est de {most} caractères"
"{syntax} is not part of the formula language": "{syntax} n’appartient pas au langage des formules"
this syntax: cette syntaxe
expected a name, such as {one} or {other}: il faut un nom, comme {one} ou {other}
expected one loop over a list, as in {example}: il faut une seule boucle sur une liste, comme dans {example}
"a formula cannot hold '#': all that follows it would be dropped":
  "une formule ne peut pas contenir « # » : tout ce qui suit serait ignoré"
wrong arguments for {name}(): arguments incorrects pour {name}()
a quantity in a formula takes no tolerance: une grandeur dans une formule ne prend pas de tolérance
write a power with **, not ^: écrire une puissance avec **, et non ^
a number in the formula is out of range: un nombre de la formule est trop grand
"cannot read the formula: {why}": "impossible de lire la formule : {why}"
invalid syntax: syntaxe incorrecte
invalid syntax. Perhaps you forgot a comma?: syntaxe incorrecte ; il manque peut-être un opérateur ou une virgule
"'(' was never closed": une parenthèse n’est pas refermée
unmatched ')': une parenthèse est fermée sans avoir été ouverte
expected 'else' after 'if' expression: il manque « else » après « if »
this belongs to the formulas of a pack: ceci est réservé aux formules d’un recueil de règles
"dimension mismatch: {action} {first} and {second}": "dimensions incompatibles : {action} {first} et {second}"
the formula adds: la formule additionne
the formula compares: la formule compare
the two branches give: les deux branches donnent
an exponent must be: un exposant devrait être à la fois
"{name}() is given": "{name}() reçoit"
"{name}() mixes": "{name}() mélange"
"dimension mismatch: {base} can only be raised to a constant power":
  "dimensions incompatibles : on ne peut élever {base} qu’à une puissance constante"
the exponent is out of range: l’exposant est trop grand
expected a number, found {found}: il faut un nombre, et non {found}
expected a condition, found {found}: il faut une condition, et non {found}
expected a quantity, found {found}: il faut une grandeur, et non {found}
expected {wanted}, but {typed} gives {found}: il faut {wanted}, mais {typed} donne {found}
"{name} is {noun}": "{name} est {noun}"
"{text}, from {typed} at {place}": "{text}, d’après {typed} en {place}"
write kgf or lbf, or multiply by 9.81 m/s**2: écrire kgf ou lbf, ou multiplier par 9,81 m/s**2
it rests on {name}, which has an error: la valeur dépend de {name}, qui est en erreur
"{id} rests on {other}, which has an error: {chain}": "{id} dépend de {other}, qui est en erreur : {chain}"
"the links run in a circle: {chain}": "les liens forment une boucle : {chain}"
it lies on a chain that is too long; the limit is {most} values:
  la valeur appartient à une chaîne trop longue ; la limite est de {most} valeurs
"the load cases that reach this component make too many: the limit is {most}":
  "les cas de charge qui atteignent ce composant sont trop nombreux : la limite est de {most}"
a rotational speed counts turns, whatever its unit: une vitesse de rotation compte des tours, quelle que soit son unité
"{figure} looks like a conversion of units, but values carry their units: write the formula without one, as in {one} or {other}. If it is a ratio, make it a parameter":
  "{figure} ressemble à une conversion d’unités, or les valeurs portent leur unité : écrire la formule sans conversion, comme dans {one} ou {other}. S’il s’agit d’un rapport, en faire un paramètre"
expected {wanted}, but this adds up temperatures in °C or °F; write a difference in K:
  il faut {wanted}, mais l’expression additionne des températures en °C ou en °F ; écrire un écart en K
expected an angle, but this is a pure number; give it its unit, such as deg:
  il faut un angle, mais l’expression donne un nombre sans dimension ; lui donner son unité, par exemple deg
expected {wanted}, but this is an angle; divide it by its unit, as in / (1 rad) or / (1 rev):
  il faut {wanted}, mais l’expression donne un angle ; le diviser par son unité, comme dans / (1 rad) ou / (1 rev)
"{turns}, so no factor of pi belongs here": "{turns} ; aucun facteur pi n’a donc sa place ici"
"{turns}, so no factor of pi belongs here: one turn takes 1 / n":
  "{turns} ; aucun facteur pi n’a donc sa place ici : un tour dure 1 / n"
"this is in radians a second, and {turns}: divide by 2 * pi, as in v / (pi * d)":
  "l’expression est en radians par seconde, or {turns} : diviser par 2 * pi, comme dans v / (pi * d)"
"an angle is taken in radians, and {turns}: divide the angle by (1 rev)":
  "un angle est pris en radians, or {turns} : diviser l’angle par (1 rev)"
"{turns}: the angular velocity is 2 * pi * n, and a torque P / (2 * pi * n)":
  "{turns} : la vitesse angulaire est 2 * pi * n, et un couple P / (2 * pi * n)"
"{turns}: the angle that it turns through is 2 * pi * n * t": "{turns} : l’angle parcouru est 2 * pi * n * t"
a temperature in °C or °F cannot be multiplied or divided; take a difference of two first:
  une température en °C ou en °F ne peut être ni multipliée ni divisée ; prendre d’abord l’écart entre deux températures
"{name}() is given a pure number: give the angle its unit, such as deg":
  "{name}() reçoit un nombre sans dimension : donner à l’angle son unité, par exemple deg"

# Refusals while computing
"{typed} gives {value}: {text}": "{typed} donne {value} : {text}"
must be {wanted}: il faut {wanted}
"{noun} that is finite": "{noun} de valeur finie"
"{what} has no finite value for these inputs, so nothing can be concluded":
  "{what} n’a pas de valeur finie pour ces données : impossible de conclure"
a condition of the pack: une condition du recueil de règles
"cannot be checked, because {input} has no value here: {why}":
  "vérification impossible, car {input} n’a pas de valeur ici : {why}"
it needs {what}: il faut {what}
it does not apply to these inputs: c’est sans objet pour ces données
breaks the house policy, which wants {field} {bound} ({place}):
  enfreint les règles de l’entreprise, qui exigent pour {field} une valeur {bound} ({place})
its default {broken}; state a value, or a default:
  sa valeur par défaut {broken} ; donner une valeur, ou une autre valeur par défaut
leaving it out {broken}: son omission {broken}
the {label}, {value}, {broken}: la valeur de {label}, {value}, {broken}
"{typed} has no finite value": "{typed} n’a pas de valeur finie"
"{name} has no value: {why}": "{name} n’a pas de valeur : {why}"
it is not given: cette donnée est absente
it does not apply to that component's inputs: c’est sans objet pour les données de ce composant
"the house policy requires the rule {rule} ({place}), which did not run: {why}":
  "les règles de l’entreprise exigent le critère {rule} ({place}), qui n’a pas été vérifié : {why}"

# Errors in YAML
"invalid YAML: {problem}": "YAML incorrect : {problem}"
"{problem} ({context} from line {line})": "{problem} ({context} à partir de la ligne {line})"
"check the indentation and brackets, and put quotes round text that holds ': ' or starts with a sign":
  "vérifier l’indentation, les crochets et les accolades, et mettre entre guillemets droits tout texte qui contient ': ' ou commence par un signe"
"inside braces a comma ends the value, even a decimal comma: write \"{typed}\" in quotes":
  "entre accolades, une virgule termine la valeur, même si elle est décimale : écrire \"{typed}\" avec ses guillemets"
expected one YAML document that holds a mapping: il faut un seul document YAML, qui contienne un ensemble de champs
"invisible character {name}: delete it, or type a plain space":
  "caractère invisible {name} : le supprimer, ou taper une espace ordinaire"
"a tab indents this line, which YAML forbids: indent with spaces":
  "cette ligne est indentée par une tabulation, ce que YAML interdit : indenter avec des espaces"
the alias *{name} needs a finished anchor &{name} above it:
  l’alias *{name} demande une ancre &{name} complète plus haut
"alias expansion is too large: the limit for this file is {most} values":
  "le développement des alias est trop grand : la limite pour ce fichier est de {most} valeurs"
"this alias makes nesting too deep: the limit is {most} levels":
  "cet alias rend l’imbrication trop profonde : la limite est de {most} niveaux"
"nesting is too deep: the limit is {most} levels": "l’imbrication est trop profonde : la limite est de {most} niveaux"
"the YAML tag {tag} has no meaning here: remove it": "la balise YAML {tag} n’a pas de sens ici : la supprimer"
a key must be a name, not a list or a mapping: une clé doit être un nom, et non une liste ou un ensemble de champs
"duplicate key {key}: it is given above as well, so keep one":
  "la clé {key} figure déjà plus haut : n’en garder qu’une"
the merge key << takes a mapping, or a list of mappings:
  la clé de fusion << prend un ensemble de champs, ou une liste de tels ensembles
mapping values are not allowed in this context: un deux-points n’est pas admis ici
block sequence entries are not allowed in this context: un tiret de liste n’est pas admis ici
did not find expected key: il manque une clé
did not find expected node content: il manque une valeur
did not find expected '-' indicator: il manque un tiret
did not find expected ',' or ']': il manque « , » ou « ] »
did not find expected ',' or '}': il manque « , » ou « } »
could not find expected ':': il manque un deux-points
found unexpected end of stream: le texte s’arrête trop tôt
found character that cannot start any token: ce caractère ne peut pas commencer une valeur
found unknown escape character: séquence d’échappement inconnue
while reading: dans le texte lu
while parsing a block mapping: en lisant un ensemble de champs
while parsing a block collection: en lisant une liste
while parsing a flow mapping: en lisant des accolades
while parsing a flow sequence: en lisant des crochets
while scanning a simple key: en lisant une clé
while scanning a quoted scalar: en lisant un texte entre guillemets
