(def ^:private special-forms
  "For each special form, how it is written and what it does."
  '{. [[(.method object args*) (Class/member args*) (. object member args*)]
       "Calls a Java method or reads a field."]
    def [[(def name doc-string? value?)]
         "Makes a var of this name in the current namespace, or finds it, and sets its root to the value."]
    do [[(do forms*)]
        "Evaluates the forms in turn, and returns the value of the last."]
    if [[(if test then else?)]
        "Evaluates then unless test is nil or false, and otherwise else."]
    monitor-enter [[(monitor-enter x)]
                   "Takes the lock of x. Use locking instead."]
    monitor-exit [[(monitor-exit x)]
                  "Gives up the lock of x. Use locking instead."]
    new [[(Class. args*) (new Class args*)]
         "Makes an object of a class, with the constructor that fits the arguments."]
    quote [[(quote form)]
           "Returns the form itself, unevaluated. 'form is short for it."]
    recur [[(recur values*)]
           "Starts the nearest loop or fn again with new values, and uses no stack. It must be in tail position."]
    set! [[(set! name value) (set! (.-field object) value)]
          "Changes this thread's binding of a dynamic var, or a mutable field."]
    throw [[(throw exception)]
           "Throws an exception, which the nearest matching catch receives."]
    try [[(try forms* catches* finally?)]
         "Evaluates the forms. If they throw, the first catch whose class fits gives the value. A finally runs either way."]
    var [[(var name)]
         "Returns the var itself rather than its value. #'name is short for it."]})

(def ^:private belongs-to
  "The symbols that only occur inside another form."
  '{& fn catch try finally try})
