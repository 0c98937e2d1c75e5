"""The elastic types modelled in CalculiX with solid and axisymmetric elements. Run by `make verify`."""
