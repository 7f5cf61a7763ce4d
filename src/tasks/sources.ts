const KRAMER = "Kramer, S. L. (1996), Geotechnical Earthquake Engineering, Prentice Hall";

/** A method, credited to its authors and to the part of Kramer's book that we took it from. */
export const fromKramer = (method: string, place: string): string => `${method}, as given in ${KRAMER}, ${place}.`;
