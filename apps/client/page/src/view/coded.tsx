/** A text whose words between backticks are commands or names. */
export const Coded = ({ text }: { text: string }) => (
  <>
    {text.split('`').map((part, index) =>
      index % 2 ? (
        <code key={index} dir="ltr">
          {part}
        </code>
      ) : (
        part
      ),
    )}
  </>
);
