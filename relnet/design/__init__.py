"""The words that all stages share: parts, nets, quantities with origin, and what users may say of a part."""
