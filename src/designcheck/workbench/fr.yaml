# The workbench's own phrases. It also has those of the notes and of the packs.
Workbench: Atelier
All components: Tous les composants
New part: Nouvelle pièce
Units: Unités
SI units: Unités SI
US units: Unités US
Language: Langue
Theme: Thème
System theme: Thème du système
Light: Clair
Dark: Sombre
Escape: Échap
Cancel: Annuler
Close: Fermer
The workbench has stopped, so nothing is checked or saved. To keep your changes, copy the YAML.: "L’atelier est arrêté : rien n’est vérifié ni enregistré. Pour garder vos modifications, copiez le YAML."
The workbench does not answer.: L’atelier ne répond pas.
Computing…: Calcul en cours…
Search: Rechercher
Pass: Conforme
Warning: Réserve
Waived: Dérogation
Fail: Non conforme
Error: Erreur
Remark: Remarque

# The gallery
Which part do you want to check?: Quelle pièce voulez-vous vérifier ?
Each starts from a worked example. Type your own figures over it, then download the note.: Chacune part d’un exemple. Remplacez ses valeurs par les vôtres, puis téléchargez la note.
Add a part to {file}: Ajouter une pièce à {file}
Nothing matches.: Aucun résultat.
Drawing the parts…: Tracé des pièces…
Springs: Ressorts
Bearings: Paliers et roulements
Belts and shafts: Courroies et arbres
Plates and rings: Plaques et anneaux
Your own parts: Vos propres pièces
retaining clip: agrafe de retenue
c frame: bâti en col de cygne
latch spring: ressort de loquet
nipped truck spring: ressort de camion précontraint
flat drive: courroie plate
wedge belts: courroies trapézoïdales
flat large pulley: grande poulie plate

# The folder
Type: Type
File: Fichier
Governing check: Critère déterminant
Show all {count}: Afficher les {count}
Included files: Fichiers inclus
"Not read: {count}": "Non lus : {count}"
it is hidden: il est masqué
it is a catalogue: c’est un catalogue
it is the house policy: ce sont les règles de la maison
it is a house policy: ce sont des règles de la maison
it is not a parts table: ce n’est pas un tableau de pièces
the policy excludes it: les règles de la maison l’excluent
it is a link that leads out of the folder: c’est un lien qui sort du dossier

# A file
File name: Nom du fichier
The verdict of the whole file: Le verdict du fichier entier
"Read-only: edit this file in its own program": "Lecture seule : modifiez ce fichier dans son propre logiciel"
Not saved: Non enregistré
Saved: Enregistré
Undo: Défaire
Redo: Refaire
Save: Enregistrer
What the note covers: Ce que couvre la note
Note of the file: Note du fichier
Note of this part: Note de cette pièce
Writing the note…: Rédaction de la note…
Download the note as PDF: Télécharger la note en PDF
Download the note for Word: Télécharger la note pour Word
There is no note while the input has errors.: Pas de note tant que les données comportent des erreurs.
Components: Composants
Add a part to this file: Ajouter une pièce à ce fichier
Remove this part: Supprimer cette pièce
"{name} is removed. Undo brings it back.": "{name} est supprimé. « Défaire » le rétablit."
The file's text, in YAML: Le texte du fichier, en YAML

# The form
Form: Formulaire
The form returns once the YAML can be read.: Le formulaire reviendra dès que le YAML sera lisible.
"Type values like these:": "Exemples de saisie :"
0.8 ± 0.05 mm: 0,8 ± 0,05 mm
Add: Ajouter
Add to {group}: Ajouter à {group}
Another: Un de plus
Remove {what}: Supprimer {what}
Move {what} up: Monter {what}
No. {number}: N° {number}
Identifier: Identifiant
Description: Désignation
Name: Nom
Kind: Nature
Grade: Nuance
own figures: valeurs propres
Limits: Limites
Load cases: Cas de charge
Load case {name}: Cas de charge {name}
case: cas
Waivers: Dérogations
Waiver: Dérogation
Rule: Critère
Reason: Motif
Up to a utilisation of: Jusqu’à un taux de travail de
Last day (YYYY-MM-DD): Dernier jour (AAAA-MM-JJ)
Approved by: Approuvé par
Name of the parameter {name}: Nom du paramètre {name}
Title block: Cartouche
Title: Titre
Decimal sign: Séparateur décimal
"point: 1.250 is 1¼": "point : 1.250 vaut 1¼"
"comma: 1,250 is 1¼": "virgule : 1,250 vaut 1¼"
Catalogue file: Fichier de catalogue
Included file: Fichier inclus
"the form cannot make this change without disturbing the file: make it in the YAML": "le formulaire ne peut pas faire ce changement sans déranger le fichier : faites-le dans le YAML"

# Sliders and sizes
Drag, and see where it passes: Faire varier, et voir la plage conforme
Slider for {field}: Curseur pour {field}
Drag {field}: Faire varier {field}
Set it to where it just passes: Régler à la limite de conformité
Size {field}: Caler {field}
Size: Caler
Searching the values of {field}…: Recherche des valeurs de {field}…
No check sets a size for {field}.: Aucun critère ne dimensionne {field}.
"No value of {field} passes: change another field.": "Aucune valeur de {field} n’est conforme : modifiez un autre champ."
"{field} is now {value}, set by: {rule}.": "{field} vaut maintenant {value}, fixé par : {rule}."
from {from} to {to}: de {from} à {to}
from {from} upwards: à partir de {from}
up to {to}: jusqu’à {to}
at any value: pour toute valeur
", and ": ", et "
Passes {values}.: Conforme {values}.
No value passes.: Aucune valeur n’est conforme.
Without a warning {values}.: Sans réserve {values}.
Always with a warning.: Toujours avec une réserve.
No check applies, so there is nothing to size it by.: "Aucun critère ne s’applique : rien ne permet de dimensionner."
type a value first: saisissez d’abord une valeur
write the value as one number and its unit, and it can be varied: écrivez la valeur comme un seul nombre suivi de son unité pour la faire varier
"no component that can be checked reads this value: mend the errors first": "aucun composant vérifiable n’utilise cette valeur : corrigez d’abord les erreurs"

# Results
Results: Résultats
Overview: Synthèse
There is no verdict until the input is mended.: Pas de verdict tant que les données ne sont pas corrigées.
No check applies, so nothing was checked.: "Aucun critère ne s’applique : rien n’a été vérifié."
Of the components that use this file.: Pour les composants qui utilisent ce fichier.
": utilisation ": " : taux de travail "
for a limit: pour une limite
worst of the tolerances: au pire des tolérances
"All: {where}": "Pour tous : {where}"
Go to the field: Aller au champ
Go to line {line}: Aller à la ligne {line}
Not checked: Non vérifié
needs: demande
does not apply: sans objet

# Saving
Saved {file}.: "{file} est enregistré."
The file's encoding cannot hold all of these characters.: L’encodage du fichier ne peut pas contenir tous ces caractères.
Save as UTF-8: Enregistrer en UTF-8
"{file} has changes that are not saved.": "{file} comporte des modifications non enregistrées."
Discard the changes: Abandonner les modifications
Stay: Rester
"{file} exists already.": "{file} existe déjà."
"{file} is gone from the disk. Saving writes it again.": "{file} a disparu du disque. L’enregistrer le recrée."
"{file} changed on disk, and was reloaded.": "{file} a changé sur le disque et a été rechargé."
"{file} changed on disk while you were editing it.": "{file} a changé sur le disque pendant que vous le modifiiez."
"Nothing has been overwritten. On disk:": "Rien n’a été écrasé. Sur le disque :"
Keep both changes: Garder les deux modifications
Take the file's (Undo brings mine back): Prendre celle du fichier (« Défaire » rétablit la mienne)
Save mine as a copy: Enregistrer la mienne dans une copie
copy: copie
this file lies outside what the workbench was started on: ce fichier est hors de ce sur quoi l’atelier a été lancé
the file has changed on disk: le fichier a changé sur le disque
the file is read-only: le fichier est en lecture seule
only a spec can be saved, under a name that ends in .yaml: seule une spécification s’enregistre, sous un nom en .yaml
"that name is the house policy's: choose another": "ce nom est réservé aux règles de la maison : choisissez-en un autre"
the calculation was stopped, so there is no verdict: "le calcul a été interrompu : pas de verdict"
"at most, in either sense": au plus, dans les deux sens
"{label}, from the defaults": "{label}, d’après les valeurs par défaut"
The grade replaces the figures that were typed. Undo brings them back.:
  La nuance remplace les valeurs saisies. « Défaire » les rétablit.
"CI does not check this file: the house policy leaves it out.":
  "L’intégration continue ne vérifie pas ce fichier : les règles de la maison l’excluent."
"Not saved: the file has changed on disk.": "Non enregistré : le fichier a changé sur le disque."
Note of the assembly: Note de l’ensemble
With the rest: Avec le reste
"Tolerance corner: {corner}.": "Combinaison de tolérances : {corner}."
Under the house policy, a warning stops CI.: Selon les règles de la maison, une réserve arrête l’intégration continue.
A waiver does not count here, since it was granted for the present values.:
  Une dérogation ne compte pas ici, car elle a été accordée pour les valeurs actuelles.
