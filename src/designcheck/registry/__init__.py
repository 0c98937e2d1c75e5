"""Rule packs, the material library and the schemas made from them."""
