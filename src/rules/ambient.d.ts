// The build checks each entry point's types apart. This shows the rules' `FaultFigures` to those that import no rule.
import './registry';
