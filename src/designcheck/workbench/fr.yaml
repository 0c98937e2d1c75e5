"Save": Enregistrer
